import { expect, test } from 'vitest';
import { fillDays } from './fillDays.ts';

test('holds a value until the day that it changes, across a month’s end', () => {
  expect(
    fillDays([
      { day: '2028-02-28', score: 90 },
      { day: '2028-03-01', score: 99 },
    ]),
  ).toEqual([
    { day: '2028-02-28', score: 90 },
    { day: '2028-02-29', score: 90 },
    { day: '2028-03-01', score: 99 },
  ]);
});
