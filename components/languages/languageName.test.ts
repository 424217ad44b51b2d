import { expect, test } from 'vitest';
import { languageName } from './languageName.ts';

test('names a language in the language of the dashboard', () => {
  expect(languageName('fr', 'en')).toBe('French');
  expect(languageName('fr', 'de')).toBe('Französisch');
});

test('reads a code spelled with an underscore', () => {
  expect(languageName('pt_BR', 'en')).toBe('Portuguese (Brazil)');
});

test.each(['cz', 'not a code', ''])('has no name for %j', (code) => {
  expect(languageName(code, 'en')).toBeUndefined();
});
