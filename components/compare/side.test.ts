import { expect, test } from 'vitest';
import { branchSide, defaultSides, parseSide } from './side.ts';

const report = (id, branch, source = 'localens') => ({ id, branch, source });

test('tells a branch from a report', () => {
  expect(parseSide(branchSide('fix/plurals'))).toEqual({ branch: 'fix/plurals' });
  expect(parseSide('0b5c')).toEqual({ id: '0b5c' });
});

test('compares the newest report with the one before it on its branch, from the same tool', () => {
  const reports = [
    report('d', 'main'),
    report('c', 'main', 'better-i18n'),
    report('b', 'fix'),
    report('a', 'main'),
  ];
  expect(defaultSides(reports)).toEqual({ base: 'a', head: 'd' });
});

test("compares a branch's first report with another branch", () => {
  expect(defaultSides([report('b', 'fix'), report('a', 'main')])).toEqual({ base: 'a', head: 'b' });
});

test('has no base for a single report', () => {
  expect(defaultSides([report('a', 'main')]).base).toBeUndefined();
});
