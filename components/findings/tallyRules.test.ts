import { expect, test } from 'vitest';
import { tallyRules } from './tallyRules.ts';

const report = {
  source: 'localens',
  categories: { coverage: 99, quality: null, structure: null, code: null },
  rules: [
    { rule: 'from-a-newer-cli', category: 'coverage', errors: 0, warnings: 40, infos: 2 },
    { rule: 'missing-keys', category: 'coverage', errors: 1, warnings: 0, infos: 3 },
  ],
};

test('lists errors first, keeps unknown rules, and ends with the silent rules of categories that ran', () => {
  expect(tallyRules(report)).toEqual([
    { rule: 'missing-keys', category: 'coverage', count: 4, severity: 'error' },
    { rule: 'from-a-newer-cli', category: 'coverage', count: 42, severity: 'warning' },
    { rule: 'namespace-coverage', category: 'coverage', count: 0 },
  ]);
});

test("claims no silent rules for another tool's report", () => {
  expect(tallyRules({ ...report, source: 'better-i18n' })).toHaveLength(2);
});
