import { expect, test } from 'vitest';
import { searchLanguages } from './searchLanguages.ts';

test.each([
  ['Französ', 'fr'],
  ['french', 'fr'],
  ['francais', 'fr'],
  ['日本', 'ja'],
  ['Portuguese', 'pt'],
  ['portug braz', 'pt-BR'],
  [' PT-br ', 'pt-BR'],
  ['pt_BR', 'pt_BR'],
  ['da', 'da'],
  ['kab-KAB', 'kab-KAB'],
])('%j finds %s first', (search, code) => {
  expect(searchLanguages(search, 'de', [])[0]).toBe(code);
});

test('offers any code as it was typed, but not a misspelled name', () => {
  expect(searchLanguages('sr@latin', 'en', [])).toContain('sr@latin');
  expect(searchLanguages('Germna', 'en', [])).toEqual([]);
});

test('spells a code as the project does', () => {
  expect(searchLanguages('French Canada', 'en', ['pt_BR'])).toEqual(['fr_CA']);
});

test('leaves out a language’s retired code', () => {
  expect(searchLanguages('Hebrew', 'en', [])).toEqual(['he']);
});
