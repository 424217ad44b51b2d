import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createInlangSyntax } from '../../syntaxes/inlang.ts';
import { doctor, type Files, findingsOf } from '../../testing/projects.ts';

const M = `import { m } from './paraglide/messages.js';`;
const app = (code: string, en: object, more: Files = {}): Files => ({
  'package.json': { name: 'app', devDependencies: { '@inlang/paraglide-js': '^2' } },
  'project.inlang/settings.json': { baseLocale: 'en', locales: ['en', 'de', 'de-CH', 'pl'] },
  'messages/en.json': { $schema: 'https://example.com/schema', ...en },
  'src/code.ts': code,
  ...more,
});
const plural = (match: object) => [
  { declarations: ['input count', 'local form = count: plural'], selectors: ['form'], match },
];

describe('uses', () => {
  it.each([
    `${M} m.a(); m.gone()`,
    `${M} m['a'](); const say = m.gone; say()`,
    `${M} for (const id of ['a', 'gone']) m[id]()`,
    `import * as m from '$lib/paraglide/messages'; m.a(); m.gone()`,
    `import { a, gone as say } from '@/paraglide/messages.js'; a(); say()`,
    `${M} import { getLocale } from './paraglide/runtime.js'; getLocale(); m.a.parts(); m.gone()`,
  ])('ties %j to its keys', async (code) => {
    expect(await findingsOf(app(code, { a: 'A', b: 'B' }))).toEqual([
      'error missing-keys en gone',
      'warning orphan-keys en b',
    ]);
  });

  it.each([
    `m['nav.home']()`,
    `register({ label: m['nav.home'] })`,
    'm[`nav.${page}`]()',
    'const say = m[`nav.${page}`]; say()',
  ])('keeps only the key that %j reaches', async (code) => {
    const en = { a: 'A', nav: { home: 'Home' }, b: 'B' };
    expect(await findingsOf(app(`${M} m.a(); ${code}`, en))).toEqual(['warning orphan-keys en b']);
  });

  it.each([`m[id]()`, `Reflect.get(m, id)`, `Object.values(m).map((say) => say())`])(
    'keeps every key for %j',
    async (code) => {
      expect(await findingsOf(app(`${M} m.a(); ${code}`, { a: 'A', b: 'B' }))).toEqual([]);
    },
  );

  it('does not take the generated module for code that uses keys', async () => {
    const generated = { 'src/paraglide/messages.js': `export const m = { a: () => 'A', b: () => 'B' }` };
    expect(await findingsOf(app(`${M} m.a()`, { a: 'A', b: 'B' }, generated))).toEqual([
      'warning orphan-keys en b',
    ]);
  });
});

describe('messages', () => {
  const check = (en: unknown, translation: unknown, locale = 'de') =>
    findingsOf(app(`${M} m.a({ count })`, { a: en }, { [`messages/${locale}.json`]: { a: translation } }));
  const DAYS = plural({ 'form=one': 'A day', 'form=other': '{count} days' });

  it.each([
    ['{#b}{count}{/b} {#icon/}', '{#icon /} {#b}{count}{/b}'],
    ['{#link to=|/a}b| @new}See{/link}', '{#link to=|/c|}Sieh{/link}'],
    ['{count}', String.raw`\{so\} '{count}' {`],
    [DAYS, plural({ 'form=one': 'Ein Tag', 'form=*': '{count} Tage' })],
    [DAYS, '{count} Tage'],
    [
      DAYS,
      DAYS.map((days) => ({ ...days, match: { 'form=one': 'Ein Tag', 'form=other': '{count} Tage' } }))[0],
    ],
  ])('accepts %j as %j', async (en, de) => {
    expect(await check(en, de)).toEqual([]);
  });

  it.each([
    ['{count}', '{ count }', 'error placeholder-mismatch'],
    ['{#b}A{/b}', '{#b A}{/b}', 'error message-syntax'],
    ['{#b}A{/b}', 'B', 'warning tag-mismatch'],
    [DAYS, plural({ 'form=one': 'Dzień', 'form=other': '{ile} dni' }), 'error placeholder-mismatch'],
    [DAYS, plural({ 'form=one': 'Dzień', 'form=other': '{count} dni' }), 'error plural-forms'],
    [DAYS, plural({ 'form=one': 'Dzień', 'form=*': '{count} dni' }), 'warning plural-forms'],
    [DAYS, [{ declarations: ['local form'], match: { 'form=*': '{count}' } }], 'error message-syntax'],
    [DAYS, [{}], 'error message-syntax'],
  ])('reports %j as %j', async (en, pl, expected) => {
    expect(await check(en, pl, 'pl')).toContain(`${expected} pl a`);
  });

  it('asks the call for the inputs of variants, not for their locals', async () => {
    expect(await findingsOf(app(`${M} m.a({ form })`, { a: DAYS }))).toEqual([
      'error placeholder-mismatch en a',
    ]);
  });

  it('keeps all text that is not in braces', () => {
    const syntax = createInlangSyntax();
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a {}\\#/|') }), (text) => {
        const nodes = syntax.parse(text.replaceAll(/[{}\\]/g, '\\$&'));
        expect(Array.isArray(nodes) && nodes.join('')).toBe(text);
      }),
      { seed: 1 },
    );
  });
});

describe('settings', () => {
  it('reads the base locale as version 1 names it', async () => {
    const files = app(
      '',
      {},
      { 'project.inlang/settings.json': { sourceLanguageTag: 'de' }, 'messages/de.json': { a: 'A' } },
    );
    expect((await doctor(files)).report.summary).toMatchObject({ sourceLocale: 'de', keys: 1 });
  });

  it('falls back from a region, and fails no locale that is not compiled', async () => {
    const others = {
      'messages/de.json': { a: 'B' },
      'messages/de-CH.json': {},
      'messages/fr.json': {},
      'messages/pl.json': {},
    };
    const findings = await findingsOf(app(`${M} m.a()`, { a: 'A' }, others));
    expect(findings).toEqual(['error missing-keys pl a', 'warning missing-keys fr a']);
  });
});

describe('<ParaglideMessage>', () => {
  const imports = (framework: string) =>
    `${M} import { ParaglideMessage } from '@inlang/paraglide-js-${framework}';`;

  it.each([
    ['message={m.a} inputs={{ name }}', []],
    ['message={m.a} {...props}', []],
    ['message={m.a} inputs={{ nom }}', ['error placeholder-mismatch en a']],
    ['message={m.a}', ['error placeholder-mismatch en a']],
    ['message={m.gone}', ['error missing-keys en gone', 'warning orphan-keys en a']],
  ])('is checked with %s', async (props, expected) => {
    const element = `<ParaglideMessage ${props} />`;
    for (const files of [
      { 'src/Page.tsx': `${imports('react')} export const page = ${element}` },
      { 'src/Page.svelte': `<script>${imports('svelte')}</script>${element}` },
    ] as Files[]) {
      expect(await findingsOf(app('', { a: 'Hi {#b}{name}{/b}' }, files))).toEqual(expected);
    }
  });
});

it("takes the suffixes of i18next's files for variants of one message", async () => {
  const files = app(
    `${M} m.item({ count })`,
    { item_one: 'Item', item_other: '{{count}} items', old: 'Old' },
    {
      'project.inlang/settings.json': {
        baseLocale: 'en',
        'plugin.inlang.i18next': { pathPattern: './messages/{locale}.json' },
      },
      'messages/ja.json': { item_other: '{{count}}個', old: '古い' },
    },
  );
  expect(await findingsOf(files)).toEqual(['warning orphan-keys en old']);
});
