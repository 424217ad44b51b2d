import { createIntl } from '@formatjs/intl';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { VARIANTS_MARK } from '../syntaxes/inlang.ts';
import { readMessage } from '../syntaxes/Message.ts';
import {
  countsOfForm,
  createHighlighter,
  directionOf,
  fieldsToEdit,
  languageTagOf,
  listInsertables,
  loadSyntax,
  measureLength,
  previewMessage,
  splitFields,
} from './index.ts';

const ICU = { id: 'icu', tags: true };
const VUE = { id: 'vue-i18n', isLegacy: false, ruledLocales: ['ar'] };
const PRINTF = { id: 'placeholders', style: '%s', trims: true };
const TRANSLOCO = { id: 'transloco', prefix: '{{', suffix: '}}', usesIcu: false, includedKeys: ['brand'] };
const ICU_PIECES = [
  '{x}',
  '{ y }',
  '{n, plural, one {',
  '# a} other {',
  '}}',
  '{n, plural, other {#}}',
  '{',
  '}',
  "'",
  '#',
];
const variants = (match) =>
  VARIANTS_MARK +
  JSON.stringify({ declarations: ['input n', 'local form = n: plural'], selectors: ['form'], match });
const DAYS = variants({ 'form=one': 'A day', 'form=*': '{n} days' });

describe('highlighting', () => {
  it.for([
    [ICU, [...ICU_PIECES, '<b>', '</b>', '{z, number}']],
    [{ id: 'icu', tags: false, hasLegacyEscapes: true }, [...ICU_PIECES, '\\{']],
    [{ id: 'lingui' }, [...ICU_PIECES, '<0>', '</0>']],
    [{ id: 'gen-l10n', usesEscaping: true }, ICU_PIECES],
    [{ id: 'gen-l10n', usesEscaping: false, relaxedNames: ['x', 'n'] }, ICU_PIECES],
    [{ id: 'i18next' }, ['{{x}}', '{{- y}}', '{{z, number}}', '$t(k)', '<b>', '</b>', '{x}']],
    [{ id: 'i18next', prefix: '[[', suffix: ']]' }, ['[[x]]', '{{y}}', '<1/>']],
    [VUE, ['{x}', '{0}', "{'{y}'}", ' | ', '@:k ', '<b>', '{ y }', '}']],
    [{ ...VUE, isLegacy: true }, ['{x}', '%{y}', '{ z }', ' | ', '@:k ', '{']],
    [{ id: 'inlang' }, ['{x}', '\\{', '\\}', '\\\\', '{#b}', '{/b}']],
    [{ id: 'ngx-translate' }, ['{{x}}', '{{ y }}', '{{{z}}}', '<b>']],
    [TRANSLOCO, ['{{x}}', '{{brand}}', '<b>']],
    [{ ...TRANSLOCO, usesIcu: true }, ['{{x}}', '{y}', '{n, plural, other {#}}']],
    [PRINTF, ['%s', '%2$d', '%%', '%', '<b>']],
    [{ id: 'placeholders', style: '%{name}', trims: true }, ['%{x}', '%{ y }', '{z}', '<b>']],
  ])(
    'loses no character, and marks the placeholders that the parser finds, in %j',
    async ([spec, pieces]) => {
      const syntax = await loadSyntax(spec);
      const highlight = createHighlighter(syntax);
      fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom('a', ' ', '😀', ...pieces), maxLength: 7 }), (text) => {
          const spans = highlight(text);
          expect(spans.map((span) => span.text).join('')).toBe(text);
          const { problem, parts } = readMessage(text, syntax);
          const marked = new Set(spans.flatMap(({ name }) => name ?? []));
          expect(problem ? marked : new Set(parts.printed)).toEqual(marked);
        }),
        { seed: 1, numRuns: 1000 },
      );
    },
  );

  it.for([
    [
      ICU,
      'Hi {na and <b>{n, plural, one {# day} oth',
      'Hi {na and t(<b>)s({n, plural,)s( one {)p(#) days(}) oth',
    ],
    [{ id: 'i18next' }, '{{ and {{b}} $t(c)', '{{ and p({{b}}) r($t(c))'],
    [VUE, "{n} | @:a.b {'@'} {", "p({n}) s(|) r(@:a.b) s({'@'}) {"],
    [PRINTF, 'msgstr[one] %d 100%%', 's(msgstr[one] )p(%d) 100%%'],
  ])('marks what is complete in a half-typed text in %j', async ([spec, text, expected]) => {
    const spans = createHighlighter(await loadSyntax(spec))(text);
    expect(
      spans.map((span) => (span.kind === 'text' ? span.text : `${span.kind[0]}(${span.text})`)).join(''),
    ).toBe(expected);
  });
});

describe('what can be inserted', () => {
  const list = async (spec, source, options) =>
    listInsertables(source, await loadSyntax(spec), { locale: 'pl', ...options }).map(
      ({ before, after }) => before + (after === undefined ? '' : `‸${after}`),
    );

  it('is spelled as in the source, each once, with tags in pairs', async () => {
    expect(
      await list({ id: 'i18next' }, '<a href="x">{{n, number}}</a><br/>{{n, number}} $t(k)', {
        plural: { type: 'cardinal', category: 'one' },
      }),
    ).toEqual(['<a href="x">‸</a>', '{{n, number}}', '<br/>', '$t(k)', '{{count}}']);
  });

  it('includes a plural with the forms of the target language', async () => {
    expect(await list(ICU, '{n, plural, =0 {None} one {One} other {Many}}')).toEqual([
      '{n}',
      '{n, plural, =0 {‸} one {} few {} many {} other {}}',
    ]);
  });

  it('is found inside lists and variants', async () => {
    expect(await list(ICU, '["{a}",{"b":"{c}"}]', { isJson: true })).toEqual(['{a}', '{c}']);
    expect(await list({ id: 'inlang' }, DAYS)).toEqual(['{n}']);
  });
});

describe('the preview', () => {
  const preview = async (spec, text, locale, plural) =>
    previewMessage(text, await loadSyntax(spec), { locale, plural }).map(
      ({ values, spans }) =>
        `${values.map(([, value]) => value)}: ${spans.map((span) => span.text).join('')}`,
    );

  it.for(['en', 'ar', 'ru', 'fr', 'ja', 'cy'])('shows what FormatJS shows in %s', async (locale) => {
    const syntax = await loadSyntax(ICU);
    for (const text of [
      '{n, plural, =0 {none} zero {z#} one {o#} two {t#} few {f#} many {m#} other {x#}}',
      '{n, plural, offset:1 =1 {you} one {you and # of {n}} other {you and # more}}',
      '{g, select, a {A {n, selectordinal, one {#st} other {#th}}} other {B {n}}}',
    ]) {
      const samples = previewMessage(text, syntax, { locale });
      const intl = createIntl({ locale, messages: { text } });
      expect(samples.length).toBeGreaterThan(1);
      for (const { values, spans } of samples)
        expect(spans.map((span) => span.text).join('')).toBe(
          intl.formatMessage({ id: 'text' }, Object.fromEntries(values)),
        );
    }
  });

  it('has a number for each form of the language, also for those that the message lacks', async () => {
    expect(await preview(ICU, '{n, plural, one {# plik} other {# pliki {x}}}', 'pl')).toEqual([
      '1: 1 plik',
      '1.5: 1,5 pliki {x}',
      '2: 2 pliki {x}',
      '5: 5 pliki {x}',
    ]);
  });

  it("follows vue-i18n's built-in rule, and gives no numbers for a rule of the app's own", async () => {
    expect(await preview(VUE, 'none | one | {n} more', 'de')).toEqual([
      '0: none',
      '1: one',
      '2: 2 more',
      '3: 3 more',
    ]);
    expect(await preview(VUE, 'one | {n} more', 'ar')).toEqual(['0: one', '1: {n} more']);
  });

  it('reads gettext forms and inlang variants', async () => {
    const gettext = { id: 'placeholders', style: '{name}', trims: true };
    expect(await preview(gettext, 'msgstr[one] Tag\nmsgstr[other] {n} Tage', 'de')).toEqual([
      '1: Tag',
      '2: 2 Tage',
    ]);
    expect(await preview({ id: 'inlang' }, DAYS, 'en')).toEqual(['1: A day', '2: 2 days']);
  });

  it('fills a key that is one form with numbers that choose it', async () => {
    const plural = { type: 'cardinal', category: 'one' };
    expect(await preview({ id: 'i18next' }, '{{count}} файл', 'ru', plural)).toEqual([
      '1: 1 файл',
      '21: 21 файл',
      '101: 101 файл',
    ]);
    expect(countsOfForm('fr', { type: 'cardinal', category: 'many' })).toEqual([1_000_000]);
    expect(countsOfForm('de', { type: 'cardinal', category: 'zero' })).toEqual([0]);
  });

  it('is empty without a choice, and for a broken message', async () => {
    expect(await preview(ICU, 'Hi {name}', 'en')).toEqual([]);
    expect(await preview(ICU, '{n, plural, one {', 'en')).toEqual([]);
  });
});

describe('fields', () => {
  it('join to the text that they came from', () => {
    fc.assert(
      fc.property(fc.array(fc.jsonValue()), (value) => {
        const text = JSON.stringify(value);
        const fields = splitFields(text, { isJson: true });
        expect(fields?.join(fields.texts) ?? text).toBe(text);
      }),
      { seed: 1 },
    );
    for (const text of [DAYS, 'msgstr[one] a\nb\nmsgstr[other] ']) {
      const fields = splitFields(text, {});
      expect(fields.join(fields.texts)).toBe(text);
    }
  });

  it('keep all that is no text', () => {
    const fields = splitFields('["a",2,{"__proto__":"b"}]', { isJson: true });
    expect(fields.labels).toEqual(['1', '3.__proto__']);
    expect(fields.join(['x', '"'])).toBe('["x",2,{"__proto__":"\\""}]');
  });

  it('are absent from plain and malformed texts', () => {
    for (const text of ['["a"]', `${VARIANTS_MARK}{`, 'msgstr[0] a'])
      expect(splitFields(text, {})).toBeUndefined();
    for (const text of ['["a"', '3']) expect(splitFields(text, { isJson: true })).toBeUndefined();
  });

  it('give gettext forms as a PO file reads back', () => {
    const text = 'msgstr[one] a\nmsgstr[many] c\nmsgstr[other] c';
    const fields = fieldsToEdit(text, '', { locale: 'pl' });
    expect(fields.texts).toEqual(['a', '', 'c']);
    expect(fields.join(['a', 'b', 'd'])).toBe(
      'msgstr[one] a\nmsgstr[few] b\nmsgstr[many] d\nmsgstr[other] d',
    );
  });

  it('start with the plural forms of the target language', () => {
    expect(fieldsToEdit('', 'msgstr[one] a\nmsgstr[other] b', { locale: 'pl' }).labels).toEqual([
      'one',
      'few',
      'many',
    ]);
    expect(fieldsToEdit('', DAYS, { locale: 'cs' })).toMatchObject({
      labels: ['form=one', 'form=few', 'form=*'],
      texts: ['', '', ''],
    });
  });
});

it.for([
  ['ar_EG', 'ar-EG', 'rtl'],
  ['ckb', 'ckb', 'rtl'],
  ['iw', 'he', 'rtl'],
  ['pa_Arab', 'pa-Arab', 'rtl'],
  ['ug@latin', 'ug-Latn', 'ltr'],
  ['cz', 'cs', 'ltr'],
  ['kab-KAB', 'kab', 'ltr'],
  ['de-formal', 'de', 'ltr'],
  ['pseudo', undefined, 'ltr'],
])('%s is tagged %s and runs %s', ([locale, tag, direction]) => {
  expect([languageTagOf(locale), directionOf(locale)]).toEqual([tag, direction]);
});

it('measures what a reader sees against the tightest limit', async () => {
  const syntax = await loadSyntax(ICU);
  const settings = { lengths: [{ keys: 'cart.*', max: 8 }] };
  const measure = (key, text, maxLength) =>
    measureLength({ key, text, context: { maxLength } }, syntax, settings);
  expect(measure('home', 'Hello')).toBeUndefined();
  expect(measure('home', '<b>Hi</b> {name}👍🏽', 10)).toEqual({ length: 4, limit: 10 });
  expect(measure('cart.pay', '支払う', 7)).toEqual({ length: 6, limit: 8 });
});
