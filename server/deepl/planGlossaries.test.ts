import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toGlossaryEntries } from '../providers/deepl.ts';
import { entriesFor } from './entriesFor.ts';
import { deeplLanguageOf, deeplTargetOf } from './languageCodes.ts';
import { planGlossaries } from './planGlossaries.ts';

const term = (text, approved) => ({
  term: text,
  doNotTranslate: false,
  translations: { de: { approved, prohibited: ['Nein'] } },
});

test.for([
  ['de_AT', 'de', 'de'],
  ['de-CH', 'de', 'de-CH'],
  ['en', 'en', 'en-US'],
  ['en-AU', 'en', 'en-GB'],
  ['pt', 'pt', 'pt-BR'],
  ['pt_pt', 'pt', 'pt-PT'],
  ['es-MX', 'es', 'es-419'],
  ['fr-CA', 'fr', 'fr-CA'],
  ['zh', 'zh', 'zh-HANS'],
  ['zh_TW', 'zh', 'zh-HANT'],
  ['zh-Hans-HK', 'zh', 'zh-HANS'],
  ['no', 'nb', 'nb'],
  ['cz', 'cs', 'cs'],
  ['kab-KAB', 'kab', 'kab'],
  ['sr-Latn', undefined, undefined],
  ['sr@latin', undefined, undefined],
])('%s is the language %s and the target %s', ([locale, language, target]) => {
  expect([deeplLanguageOf(locale), deeplTargetOf(locale)]).toEqual([language, target]);
});

test('counts the limit of a phrase in bytes, and names what it leaves out', () => {
  const terms = [
    term('fits', 'ü'.repeat(512)),
    term('too long', 'ü'.repeat(513)),
    term('two\tlines', ' zwei \u2028 Zeilen\n'),
    term('two lines', 'doppelt'),
    term('only prohibited', null),
  ];
  expect(entriesFor(terms, 'de-AT')).toEqual({
    entries: [
      ['fits', 'ü'.repeat(512)],
      ['two lines', 'zwei Zeilen'],
    ],
    omitted: ['too long', 'two lines'],
  });
});

test('whatever the terms, each is written as one valid line or named as left out', () => {
  const unit = fc.constantFrom(
    'a',
    'ß',
    ' ',
    '\t',
    '\n',
    '\u0085',
    '\u2029',
    '\u00a0',
    '__proto__',
    'constructor',
  );
  const phrase = fc.string({ unit, minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(phrase, phrase)), (pairs) => {
      const { entries, omitted } = entriesFor(
        pairs.map(([source, target]) => term(source, target)),
        'de',
      );
      const lines = toGlossaryEntries(entries).toTsv().split('\n').filter(Boolean);
      expect(lines.map((line) => line.split('\t'))).toEqual(entries);
      expect(entries.length + omitted.length).toBe(pairs.length);
    }),
    { seed: 1 },
  );
});

test('skips a dictionary above 10 MB', () => {
  const entries = Array.from({ length: 10_000 }, (_, index) => [String(index), 'x'.repeat(1000)]);
  const plan = planGlossaries(
    { sourceLocale: 'en', targets: [{ locale: 'de', entries }] },
    new Set(['en>de']),
  );
  expect(plan).toEqual({
    glossaries: new Map(),
    languages: [{ locale: 'de', outcome: 'too_large', entryCount: 10_000 }],
  });
});
