import { expect, test } from 'vitest';
import { roundDown, scoreDomain } from './percent.ts';

test('never rounds an incomplete language up to 100', () => {
  expect(roundDown((9999 / 10_000) * 100)).toBe(99.9);
});

test('leaves an exact share as it is', () => {
  expect(roundDown((57 / 100) * 100)).toBe(57);
  expect(roundDown(100)).toBe(100);
});

test.each([
  [[100, 100], 96],
  [[99, 97], 96],
  [[99, 96], 92],
  [[85, 99], 80],
  [[0, 50], 0],
  [[], 96],
])('the axis for %j starts at %i', (scores, start) => {
  expect(scoreDomain(scores)).toEqual([start, 100]);
});
