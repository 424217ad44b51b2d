import { expect, test } from 'vitest';
import { sortRows } from './sortRows.ts';

test('a row without a value is neither the best nor the worst', () => {
  expect(sortRows([null, 100, 9], (value) => value, 'ascending')).toEqual([9, 100, null]);
  expect(sortRows([null, 9, 100], (value) => value, 'descending')).toEqual([100, 9, null]);
});

test('names sort as in a dictionary', () => {
  expect(sortRows(['Zulu', 'Ägyptisch', 'baskisch'], (name) => name, 'ascending')).toEqual([
    'Ägyptisch',
    'baskisch',
    'Zulu',
  ]);
});
