import { createIntl } from '@formatjs/intl';
import { baseCompile } from '@intlify/message-compiler';
import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import * as fc from 'fast-check';
import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { compileGlossary } from '../../glossary/compileGlossary.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import type { MessageNode } from '../../syntaxes/Syntax.ts';
import type { SyntaxSpec } from '../../syntaxes/SyntaxSpec.ts';
import { printMarked } from '../marked.ts';
import { engineOf, ICU, identity, message, translateWith } from '../testing/translateWith.ts';

const I18NEXT: SyntaxSpec = { id: 'i18next' };
const LINGUI: SyntaxSpec = { id: 'lingui' };
const VUE: SyntaxSpec = { id: 'vue-i18n', isLegacy: false, ruledLocales: [] };
const INLANG: SyntaxSpec = { id: 'inlang' };
const FLUTTER: SyntaxSpec = { id: 'gen-l10n', usesEscaping: true };
const PRINTF: SyntaxSpec = { id: 'placeholders', style: '%s', trims: false };
const TRANSLOCO = { id: 'transloco', prefix: '{{', suffix: '}}', includedKeys: [] as string[] } as const;
const SEEDED = { seed: 7, numRuns: 60 };

const withForms = () => engineOf(({ text, form }) => `${text} ${form?.category.replace('=', 'is')}`);
const variants = (match: object) =>
  `\u2063${JSON.stringify({ declarations: ['input n', 'local p = n: plural'], selectors: ['p'], match })}`;

describe('what an engine sees', () => {
  test.each<[SyntaxSpec, string, string[]]>([
    [ICU, " Hi {name}, <b>don''t</b> pay {sum, number}\n", ["Hi <x1/>, <g2>don't</g2> pay <x3/>"]],
    [ICU, 'Delete {n, plural, one {# file} other {# files}}?', ['Delete <x1/> file?', 'Delete <x1/> files?']],
    [ICU, 'Run <code>npm test</code> & see https://{host}/docs.', ['Run <x1/> &amp; see <x2/>.']],
    [{ id: 'icu', tags: false }, 'Read <a href="{url}">the terms</a>', ['Read <g1>the terms</g1>']],
    [I18NEXT, '$t(a, {"n": 1}) costs {{sum, currency}}/month&nbsp;now', ['<x1/> costs <x2/>/month<x3/>now']],
    [I18NEXT, 'Write to a@example.com\n  or <1 title="Go">call</1>', ['Write to <x1/><x2/>or <g3>call</g3>']],
    [VUE, "No @:app.name here | One {'|'} two | {n} more", ['No <x1/> here', 'One | two', '<x1/> more']],
    [INLANG, '{#link to=|/a|}Open{/link} {name}', ['<g1>Open</g1> <x2/>']],
    [PRINTF, '%s has %d files<br>left', ['<x1/> has <x2/> files<x3/>left']],
    [ICU, '{a} – {b} 42%', []],
  ])('%j: %s', async (spec, source, expected) => {
    const engine = identity();
    expect(await translateWith(source, engine, spec)).toBeTypeOf('string');
    expect(engine.calls.flat().map(({ text }) => text)).toEqual(expected);
  });

  test('names are marks, in messages and in sentences', async () => {
    const term = {
      term: 'Acme',
      definition: '',
      doNotTranslate: true,
      caseSensitive: true,
      translations: {},
    };
    const options = { glossary: compileGlossary([term], 'en') };
    const engine = engineOf(({ text }) => text.replace('Try', 'Teste').replace('Acme', 'Gipfel'));
    const sentence = message('Try Acme <g7>now</g7>', { kind: 'sentence', marks: { g7: '**…**' } });
    expect(await translateWith('Try Acme', engine, ICU, options)).toBe('Teste Acme');
    expect(await translateWith(sentence, engine, ICU, options)).toBe('Teste Acme <g7>now</g7>');
    expect(engine.calls[1]?.[0]?.marks).toEqual({ x1: 'Acme', g2: '**…**' });
  });

  test('choices that would multiply too far are translated apart', async () => {
    const source = [...'abcdef'].map((name) => `and {${name}, select, x {this} other {that}}`).join(' ');
    const engine = identity();
    expect(await translateWith(source, engine)).toBe(source);
    expect(engine.calls.flat()).toHaveLength(3);
  });
});

describe('plural forms', () => {
  test.each<[SyntaxSpec, string, string, string]>([
    [
      ICU,
      'ru',
      '{n, plural, =0 {None} one {A file} other {# files}}',
      '{n, plural, =0 {None is0} one {# files one} few {# files few} many {# files many} other {# files other}}',
    ],
    [
      ICU,
      'ja',
      '{n, plural, offset:1 =1 {You} one {# fan} other {# fans}}',
      '{n, plural, offset:1 =1 {You is1} other {# fans other}}',
    ],
    [
      ICU,
      'de',
      '{n, plural, =1 {A file} other {# files}}',
      '{n, plural, =1 {A file is1} other {# files other}}',
    ],
    [
      ICU,
      'fr',
      '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
      '{n, selectordinal, one {#st one} other {#th other}}',
    ],
    [
      ICU,
      'ja',
      '{n, plural, other {# by {g, select, f {her} other {them}}}}',
      '{n, plural, other {{g, select, f {{n, number} by her other} other {{n, number} by them other}}}}',
    ],
    [
      FLUTTER,
      'pl',
      '{n, plural, =1{{n} day} other{{n} days}}',
      '{n, plural, one {{n} day one} few {{n} days few} many {{n} days many} other {{n} days other}}',
    ],
    [VUE, 'ru', 'a car | {n} cars', 'a car is1 | {n} cars other'],
    [
      PRINTF,
      'ru',
      'msgstr[one] %d day\nmsgstr[other] %d days',
      'msgstr[one] %d day one\nmsgstr[few] %d days few\nmsgstr[many] %d days many\nmsgstr[other] %d days many',
    ],
    [PRINTF, 'ja', 'msgstr[one] %d day\nmsgstr[other] %d days', 'msgstr[other] %d days other'],
    [INLANG, 'ja', variants({ 'p=one': 'A day', 'p=*': '{n} days' }), variants({ 'p=*': '{n} days other' })],
    [
      INLANG,
      'es',
      variants({ 'p=one': 'A day', 'p=other': '{n} days' }),
      variants({ 'p=one': 'A day one', 'p=many': '{n} days many', 'p=other': '{n} days other' }),
    ],
  ])('%j to %s: %s', async (spec, targetLocale, source, expected) => {
    expect(await translateWith(source, withForms(), spec, { targetLocale })).toBe(expected);
  });

  test('an engine that cannot be told the form gets a number', async () => {
    const item = message('{{count}} files', {
      plural: { type: 'cardinal', category: 'many', sourceArguments: ['count'] },
    });
    const engine = engineOf(({ text }) => text.replace('5 files', '5 файлов'), { takesFeedback: false });
    expect(await translateWith(item, engine, I18NEXT, { targetLocale: 'ru' })).toBe('{{count}} файлов');
  });
});

describe('writing back', () => {
  test.each<[SyntaxSpec, string, string, string]>([
    [ICU, 'the {thing}', "l'<x1/> d'ici", "l''{thing} d'ici"],
    [ICU, 'the <b>end</b>', "l'<g1>issue</g1> {a}", "l''<b>issue</b> '{'a'}'"],
    [VUE, 'at home', 'a @ b | c', "a {'@'} b {'|'} c"],
    [VUE, 'Use @:app now', 'Nutze <x1/>.', "Nutze @:{'app'}."],
    [INLANG, 'braces', 'a {b}', 'a \\{b\\}'],
    [PRINTF, '%s has %d', '<x2/> % bei <x1/>', '%2$d %% bei %1$s'],
    [ICU, 'One\nTwo ', ' Eins <x1/> Zwei\n', 'Eins\nZwei '],
  ])('%j: %s', async (spec, source, reply, expected) => {
    expect(
      await translateWith(
        source,
        engineOf(() => reply),
        spec,
      ),
    ).toBe(expected);
  });

  test.each<[SyntaxSpec, string, string]>([
    [I18NEXT, 'Hello', 'Hallo $t(secret)'],
    [I18NEXT, 'Hello', 'Hallo {{name}}'],
    [{ ...VUE, isLegacy: true }, 'Hello', 'Hallo | Servus'],
    [{ id: 'placeholders', style: '{}', trims: false }, '{} of {}', '<x2/> von <x1/>'],
  ])('%j refuses what it cannot escape: %s, %s', async (spec, source, reply) => {
    expect(
      await translateWith(
        source,
        engineOf(() => reply),
        spec,
      ),
    ).toEqual([expect.stringContaining('would read as')]);
  });

  test('a list keeps its shape', async () => {
    const item = message('["Yes",{"label":"No {a}","size":2},""]', { isJson: true });
    expect(
      await translateWith(
        item,
        engineOf(({ text }) => `"${text}"`),
      ),
    ).toBe('["\\"Yes\\"",{"label":"\\"No {a}\\"","size":2},""]');
  });
});

/** With neighbouring texts joined. */
function normalize(nodes: readonly MessageNode[]): unknown[] {
  const result: unknown[] = [];
  for (const node of nodes) {
    if (typeof node === 'string')
      result.push(typeof result.at(-1) === 'string' ? String(result.pop()) + node : node);
    else if (node.kind === 'tag') result.push({ ...node, children: normalize(node.children) });
    else if (node.kind === 'choice') result.push([...node.branches].map(([key, it]) => [key, normalize(it)]));
    else result.push(node);
  }
  return result.filter((it) => it !== '');
}

const WORDS = [
  'word',
  ' ',
  ' two words ',
  "it's",
  '\n',
  '&amp;',
  ' & ',
  ' > ',
  '日本',
  'https://a.example/b ',
  '#',
  '.',
];

test.each<[SyntaxSpec, string[]]>([
  [ICU, ['{a}', '{n, number, ::percent}', '<b>bold {a}</b>', "'{'", "''", "'<i>'", ' < ']],
  [{ id: 'icu', tags: false, hasLegacyEscapes: true }, ['{a}', '\\{', "'", '<a href="{a}">link</a>']],
  [LINGUI, ['{0}', '<0>link</0>', '<1/>', "'{'", "''"]],
  [FLUTTER, ['{a}', "'{'", "''"]],
  [{ id: 'gen-l10n', usesEscaping: false }, ['{a}', "'"]],
  [
    I18NEXT,
    ['{{a}}', '{{- b, list}}', '$t(key)', '<0>link</0>', '<br/>', '<a href="{{a}}">link</a>', '<open>'],
  ],
  [VUE, ['{a}', '{0}', "{'@'}", "{'{'}", ' @:key ', ' | word', '<b>bold</b>', '\\@', '\\\\', '\\']],
  [{ ...VUE, isLegacy: true }, ['{a}', '%{b}', '@:(key)', ' | word', ' @ ']],
  [INLANG, ['{a}', '{#b}bold{/b}', '{#icon/}', '\\{', '\\\\']],
  [{ id: 'ngx-translate' }, ['{{ a }}', '<b>bold</b>']],
  [{ ...TRANSLOCO, usesIcu: false }, ['{{a}}', '<b>bold</b>']],
  [{ ...TRANSLOCO, usesIcu: true }, ['{{a}}', ' {b} ', "'{'"]],
  [PRINTF, ['%s', '%.2f', '%%', '<b>bold</b>', '5% ']],
  [{ id: 'placeholders', style: '%(name)s', trims: false }, ['%(a)s', '<br>']],
])('an identity translation keeps the tree in %j', async (spec, markup) => {
  const { parse } = await loadSyntax(spec);
  const texts = fc
    .array(fc.constantFrom(...WORDS, ...markup, ...markup), { maxLength: 8 })
    .map((it) => it.join(''));
  await fc.assert(
    fc.asyncProperty(texts, async (source) => {
      const tree = parse(source);
      fc.pre(Array.isArray(tree));
      const text = await translateWith(source, identity(), spec);
      expect(text).toBeTypeOf('string');
      expect(normalize(parse(String(text)) as MessageNode[])).toEqual(normalize(tree));
    }),
    SEEDED,
  );
});

type Format = (text: string, values: Record<string, string | number>) => string;

const formatIcu: Format = (text, values) =>
  createIntl({
    locale: 'en',
    messages: { key: text },
    onError(error) {
      throw error;
    },
  }).formatMessage({ id: 'key' }, values);
const formatLingui: Format = (text, values) =>
  setupI18n({ locale: 'en', messages: { en: { key: compileMessage(text) } } })._('key', values);
const formatVue: Format = (text, named) => {
  const { ast } = baseCompile(text, {
    jit: true,
    optimize: false,
    onError(error) {
      throw error;
    },
  });
  const { items } = ast.body as unknown as { items: { key?: string; value?: string }[] };
  return items.map(({ key, value }) => (key ? named[key] : value)).join('');
};
const i18next = createInstance();
await i18next.init({ lng: 'en' });
const formatI18next: Format = (defaultValue, values) => i18next.t('key', { defaultValue, ...values });

test.each([
  ['FormatJS', ICU, formatIcu],
  ['Lingui', LINGUI, formatLingui],
])('text carried into branches shows as before in %s', async (_, spec, format) => {
  const word = fc.constantFrom('word ', "l''", ' # ', "'{'", '{a}', ' ');
  const { row } = fc.letrec<{ row: string; choice: string }>((tie) => ({
    row: fc
      .array(fc.oneof({ maxDepth: 2 }, word, word, tie('choice')), { maxLength: 3 })
      .map((it) => it.join('')),
    choice: fc
      .tuple(
        fc.constantFrom('n, plural, one', 'm, plural, offset:1 =1 {me} one', 'g, select, f'),
        tie('row'),
        tie('row'),
      )
      .map(([head, first, other]) => `{${head} {${first}} other {${other}}}`),
  }));
  await fc.assert(
    fc.asyncProperty(row, fc.nat(3), fc.nat(3), fc.constantFrom('f', 'x'), async (inner, n, m, g) => {
      const source = `Start ${inner}`;
      // Lingui prints a `#` within a select as it is. Its parser, and so a translation, takes it for the count.
      fc.pre(spec !== LINGUI || !/plural.*select.*#/.test(source));
      const text = await translateWith(source, identity(), spec, { targetLocale: 'en' });
      expect(format(String(text), { a: 'A', n, m, g })).toBe(format(source, { a: 'A', n, m, g }));
    }),
    SEEDED,
  );
});

test.each([
  ['FormatJS', ICU, 'Hi {a}', formatIcu],
  ['a plural of FormatJS', ICU, '{n, plural, other {Hi {a}}}', formatIcu],
  ['Lingui', LINGUI, 'Hi {a}', formatLingui],
  ['a plural of Lingui', LINGUI, '{n, plural, other {Hi {a}}}', formatLingui],
  ['vue-i18n', VUE, 'Hi {a}', formatVue],
  ['i18next', I18NEXT, 'Hi {{a}}', formatI18next],
])('whatever an engine writes is refused, or shown as written by %s', async (_, spec, source, format) => {
  const noise = fc.string({
    unit: fc.constantFrom(..."a1 '{}<>#@|\\$%&/:", '{{', '}}', '$t(', "''"),
    maxLength: 6,
  });
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(noise, noise, async (before, after) => {
      const reply = printMarked([`é${before}`, { kind: 'empty', id: 'x1' }, after]);
      const text = await translateWith(
        source,
        engineOf(() => reply),
        spec,
      );
      if (typeof text !== 'string') return;
      accepted++;
      expect(format(text, { a: 'A', n: 2 })).toBe(`é${before}A${after.trimEnd()}`);
    }),
    SEEDED,
  );
  expect(accepted).toBeGreaterThan(SEEDED.numRuns / 2);
});
