import { expect, it } from 'vitest';
import { diffText } from './diffText.ts';

it.for([
  ['en', 'Pay now', 'Pay later', 'Pay [-now][+later]'],
  ['en', 'Done', 'Done ', 'Done[+ ]'],
  ['ja', '写真を削除します', '写真を保存します', '写真を[-削除][+保存]します'],
  ['kab-KAB', 'a b', 'a c', 'a [-b][+c]'],
])('finds the words that changed in %s', ([locale, before, after, expected]) => {
  const marked = diffText(before, after, locale).map(({ value, added, removed }) =>
    added ? `[+${value}]` : removed ? `[-${value}]` : value,
  );
  expect(marked.join('')).toBe(expected);
});
