import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { doctor, findingsOf } from '../../testing/projects.ts';
import { scanAstro } from './scanAstro.ts';

const page = (markup: string, code = '') => ({
  'package.json': { dependencies: { astro: '^5', '@inlang/paraglide-js': '^2' } },
  'messages/en.json': { a: 'One', old: 'Old' },
  'src/pages/index.astro': `---\nimport { m } from '../paraglide/messages.js';\n${code}\n---\n${markup}`,
});

it.each([
  ['<h1>{title}</h1>', 'if (!user) return Astro.redirect("/"); const title: string = m.a();'],
  [`<!doctype html><meta content={m.a()}><p>Don't {/* note */} <Card {...props} /></p>`, ''],
  [`{items.map((it) => <li title="}">It's {m.a()}</li>)}`, ''],
  ['{open && <p>{m.a()}<br></p><p>More</p>}', ''],
  ['<style>p { color: red }</style><!-- {m.old()} --><script is:inline src="a.js" />{m.a()}', ''],
  [`<script>import { m as own } from '../paraglide/messages.js'; alert(own.a())</script>`, ''],
])('finds the keys of %j', async (markup, code) => {
  expect(await findingsOf(page(markup, code))).toEqual(['warning orphan-keys en old']);
});

it('reports a missing key at its place', async () => {
  const { report } = await doctor(page('{m.a()}{m.old()}\n<p>{m.gone()}</p>'));
  expect(report.findings).toMatchObject([{ key: 'gone', file: 'src/pages/index.astro', line: 6, column: 5 }]);
});

it.each([
  ['<Trans i18nKey="old" />{m.a()}', ''],
  ['{m.a()}', 'const = m.old('],
])('calls no key an orphan beside %j, which it cannot read', async (markup, code) => {
  expect(await findingsOf(page(markup, code))).toEqual([]);
});

it('never throws', () => {
  const piece = fc.constantFrom(
    '---\n',
    '{',
    '}',
    '<script>',
    '</script>',
    '<!--',
    '"',
    't("a")',
    '<p>',
    '\r\n',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => scanAstro('a.astro', pieces.join('')).path === 'a.astro'),
    { seed: 1 },
  );
  expect(scanAstro('a.astro', '{'.repeat(10_000)).failure).toBeDefined();
});
