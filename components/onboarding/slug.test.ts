import { expect, test } from 'vitest';
import { MAX_SLUG_LENGTH, slugFrom } from './slug.ts';

test.each([
  ['Acme', 'acme'],
  ['  Web & Mobile (v2) ', 'web-mobile-v2'],
  ['Café Größe', 'cafe-grosse'],
  ['日本語', ''],
])('%j suggests %j', (name, slug) => {
  expect(slugFrom(name)).toBe(slug);
});

test('a cut never leaves a hyphen at the end', () => {
  const word = 'a'.repeat(MAX_SLUG_LENGTH - 1);
  expect(slugFrom(`${word} more`)).toBe(word);
});
