import { expect, it } from 'vitest';
import { areVariants, scriptOf } from './kinship.ts';

it.each([
  ['sr', 'Cyrl'],
  ['sr-Latn', 'Latn'],
  ['sr@latin', 'Latn'],
  ['sr_RS@latin', 'Latn'],
  ['uz@cyrillic', 'Cyrl'],
  ['zh_TW', 'Hant'],
  ['ca@valencia', 'Latn'],
  ['xx', undefined],
])('takes %s to be written in %s', (locale, script) => {
  expect(scriptOf(locale)).toBe(script);
});

it('keeps apart the scripts of one language, however they are named', () => {
  expect(areVariants('sr@latin', 'sr')).toBe(false);
  expect(areVariants('sr@latin', 'sr-Latn')).toBe(true);
});
