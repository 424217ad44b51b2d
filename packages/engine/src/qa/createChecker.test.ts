import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_DIALECT } from '../strings/defaultDialect.ts';
import { createChecker } from './createChecker.ts';
import { judge } from './testing/judge.ts';
import { RULE_EXAMPLES } from './testing/ruleExamples.ts';

const DAYS = '{n, plural, one {# day} other {# days}}';

const found = async (...input) => (await judge(...input)).map(({ severity, rule }) => `${severity} ${rule}`);
const call = (...names) => ({
  rendering: 'text',
  values: { names, isOpen: false },
  tags: { names: [], isOpen: false },
  isRequired: true,
});

test('lists the worst finding first', async () => {
  expect(await found('de', 'Hello {name}.', 'hallo {nom}')).toEqual([
    'error placeholder-mismatch',
    'warning punctuation',
    'info capitalization',
  ]);
});

test('knows what the calls pass', async () => {
  const context = { calls: [call('name', 'age')] };
  expect(await found('de', 'Hello {name}', 'Hallo {name} ({age})', { context })).toEqual([]);
  expect(await found('en', undefined, 'Hello {user}', { context })).toEqual(['error placeholder-mismatch']);
});

test('holds a source text to its own language only', async () => {
  expect(await found('en', undefined, 'up to 5 files ')).toEqual([]);
  expect(await found('fr', undefined, 'Vraiment?', { sourceLocale: 'fr' })).toEqual(['warning punctuation']);
});

test('does not judge the wording of a message that does not parse', async () => {
  expect(await found('de', 'Hello {name}.', 'hallo {name')).toEqual(['error message-syntax']);
});

test('compares each branch with its like', async () => {
  const source = '{n, plural, =0 {Nothing here} one {One file.} other {# of 50 files.}}';
  const text = (few) =>
    `{n, plural, =0 {Nic tu není} one {Jeden soubor.} few {${few}} other {# z 50 souborů.}}`;
  expect(await found('cs', source, text('# z 50 souborů.'))).toEqual([]);
  expect(await found('cs', source, text('# z 60 souborů.'))).toEqual(['warning number-mismatch']);
});

test('judges against the source of each call', async () => {
  const check = await createChecker({ dialect: DEFAULT_DIALECT, settings: {}, sourceLocale: 'en' });
  const against = (source) => check({ key: 'a', locale: 'de', text: 'Hallo {a}', source }).length;
  expect(['Hello {a}', 'Hello {b}', 'Hello {a}'].map(against)).toEqual([0, 1, 0]);
});

describe('hints of doctor that are often right as they are', () => {
  test.each([
    ['de', 'Save changes', 'Save changes', ['info source-identical']],
    ['nl', 'Pull-up bar', 'Pull-up bar', []],
    ['fr', DAYS, '{n, plural, one {# jour} other {# jours}}', []],
    ['ru', DAYS, '{n, plural, one {# день} other {# дня}}', ['warning plural-forms']],
    ['uk', DAYS, '{n, plural, one {# день} few {# дні} other {# днів}}', []],
    ['pl', DAYS, '{n, plural, one {# odwiedzający} other {# odwiedzających}}', []],
    ['uk', DAYS, 'Протягом {n, plural, one {# хвилини} other {# хвилин}}', []],
    ['ru', DAYS, 'На {n, plural, one {# минуту} other {# минут}}', ['warning plural-forms']],
    ['he', DAYS, '{n, plural, one {יום #} other {# ימים}}', []],
    ['ar', DAYS, '{n, plural, one {# يوم} few {# أيام} many {# يومًا} other {# يوم}}', []],
    ['ar', DAYS, '{n, plural, one {# يوم} other {# أيام}}', ['warning plural-forms']],
    ['hr', DAYS, '{n, plural, one {# dan} other {# dana}}', []],
    ['hr', DAYS, '{n, plural, one {# sat} other {# sati}}', ['warning plural-forms']],
    ['de', DAYS, '{n, plural, eins {# Tag} other {# Tage}}', ['error plural-forms']],
    ['hr', 'Story points', 'Procjene potrebnog rada za obavljanje zadataka', []],
    [
      'vi',
      'To track this website, place the following code in its head',
      'Mã theo dõi',
      ['info length-ratio'],
    ],
  ])('%s: %j → %j', async (locale, source, text, expected) => {
    expect(await found(locale, source, text)).toEqual(expected);
  });

  test('an accepted name may stay as it is', async () => {
    const settings = { acceptedWords: ['word of the day'] };
    expect(await found('de', 'Word of the day', 'Word of the day', { settings })).toEqual([]);
  });
});

describe('lengths', () => {
  const lengths = [
    { keys: 'cart.*', warning: 6, max: 12 },
    { keys: '*.ti*e', max: 9 },
    { keys: 'cart', max: 1 },
  ];
  test.each([
    ['de', 'Korb', []],
    ['de', '<b>Korb</b> {n}', []],
    ['de', 'Einkauf', ['warning']],
    ['de', 'Warenkörbe', ['error']],
    ['ja', '買い物かご', ['error']],
    ['de', 'Ko\u0308rbe\u0301n', []],
  ])('%s: %j', async (locale, text, expected) => {
    const findings = await judge(locale, 'Cart', text, { settings: { lengths } });
    expect(findings.filter(({ rule }) => rule === 'length-limit').map(({ severity }) => severity)).toEqual(
      expected,
    );
  });

  test('a note in the code counts too, and "off" ends both', async () => {
    const input = { context: { maxLength: 3 } };
    expect(await found('de', 'Cart', 'Korb', input)).toEqual(['error length-limit']);
    const settings = { lengths, rules: { 'length-limit': 'off' } };
    expect(await found('de', 'Cart', 'Warenkörbe', { ...input, settings })).toEqual([]);
  });
});

describe('JSON values', () => {
  const isJson = true;
  test.each([
    ['["a"]', '["b"', 'a list'],
    ['["a"]', '"b"', 'a list'],
    ['12', 'zwölf', 'a number'],
    ['true', '1', 'true or false'],
    ['true', '', 'true or false'],
    [undefined, '['.repeat(5000) + ']'.repeat(5000), 'levels deep'],
  ])('%j refuses another type', async (source, text, kind) => {
    expect(await judge('de', source, text, { isJson })).toEqual([
      { rule: 'message-syntax', severity: 'error', message: expect.stringContaining(kind) },
    ]);
  });

  test('items are judged in pairs, with one finding per rule', async () => {
    const findings = await judge('de', '["Hi {a}","Bye {a}","Done."]', '["Hallo","Ciao","Fertig gemacht."]', {
      isJson,
    });
    expect(findings.map(({ message }) => message)).toEqual(['In item 0: The translation leaves out {a}.']);
  });

  test('a list of another length is not paired', async () => {
    expect(await found('de', '["Up to 50."]', '["eins","zwei"]', { isJson })).toEqual([]);
  });
});

test('any text gets at most one finding per rule, and no fix breaks a message', async () => {
  const pieces = Object.values(RULE_EXAMPLES).flatMap(({ faults }) => faults.map(([, , text]) => text));
  const piece = fc.oneof(
    fc.constantFrom(...pieces, '{a}', '<b>x</b>', "'", '{n, plural, other {a?}}'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const texts = fc.array(piece, { maxLength: 4 }).map((parts) => parts.join(''));
  const locales = fc.constantFrom(
    'de',
    'fr',
    'es',
    'zh',
    'ar',
    'cz',
    'zun',
    'kab-KAB',
    '__proto__',
    'constructor',
  );
  const settings = { casing: 'sentence', formality: { de: 'formal', fr: 'informal' } };
  const check = await createChecker({ dialect: DEFAULT_DIALECT, settings, sourceLocale: 'en' });
  fc.assert(
    fc.property(locales, texts, texts, (locale, source, text) => {
      const findings = check({ key: 'a', locale, source, text });
      const breaks = (own) =>
        check({ key: 'a', locale, source, text: own }).some(({ rule }) => rule === 'message-syntax');
      expect(new Set(findings.map(({ rule }) => rule)).size).toBe(findings.length);
      for (const { fix = text } of findings) expect(breaks(fix)).toBe(breaks(text));
    }),
    { seed: 4, numRuns: 2000 },
  );
});
