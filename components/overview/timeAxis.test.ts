import { expect, test } from 'vitest';
import { dayAxis, timeAxis } from './timeAxis.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

test('centres a single report', () => {
  expect(timeAxis([DAY]).domain).toEqual([DAY - 30 * MINUTE, DAY + 30 * MINUTE]);
});

test('runs from the first report to the last', () => {
  expect(timeAxis([0, DAY, 8 * DAY]).ticks).toEqual([0, 2 * DAY, 4 * DAY, 6 * DAY, 8 * DAY]);
});

test('two reports a minute apart fill the axis too, and are labelled by the second', () => {
  expect(timeAxis([DAY, DAY + MINUTE])).toMatchObject({ domain: [DAY, DAY + MINUTE], unit: 'second' });
});

test.each([
  [2, 'minute'],
  [4, 'day'],
  [90, 'day'],
  [400, 'month'],
])('labels %i days by the %s', (days, unit) => {
  expect(timeAxis([0, days * DAY]).unit).toBe(unit);
});

test.each([
  [0, [0]],
  [2, [0, 1, 2]],
  [30, [2, 9, 16, 23, 30]],
])('an axis of %i whole days has ticks on the days %j', (days, ticks) => {
  expect(dayAxis([0, days * DAY])).toMatchObject({ ticks: ticks.map((day) => day * DAY), unit: 'day' });
});
