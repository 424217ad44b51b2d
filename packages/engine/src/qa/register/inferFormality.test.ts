import { expect, test } from 'vitest';
import { inferFormality } from './inferFormality.ts';

const times = (count, text, source) => Array.from({ length: count }, () => ({ text, source }));
const texts = (formal, informal) => [
  ...times(formal, 'Ihr Konto', 'Your account'),
  ...times(informal, 'Dein Konto', 'Your account'),
  ...times(50, 'Speichern', 'Save'),
];

test.each([
  [9, 3, 'formal'],
  [1, 8, 'informal'],
  [9, 4, undefined],
  [7, 0, undefined],
])('%i formal and %i informal texts make %s', (formal, informal, expected) => {
  expect(inferFormality(texts(formal, informal), 'de-CH', 'en')).toBe(expected);
});

test('a language without known forms of address has no register', () => {
  expect(inferFormality(texts(0, 20), 'sv', 'en')).toBeUndefined();
});
