import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_RATES } from './rates.ts';

const PAGE = new URL('../../docs/limits.md', import.meta.url);
const page = readFileSync(PAGE, 'utf8');
const UNITS = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, seconds: 1000, minutes: 60_000 };

/** Of a constant or a field that is a product of numbers and other constants of its file. */
function valueOf(name, code) {
  if (/^[\d_]+$/.test(name)) return Number(name.replaceAll('_', ''));
  const [, product] = new RegExp(`\\b${name}(?: =|:) ((?:[\\dA-Z_]+| \\*+ )+)[,; ]`).exec(code);
  return product.split(' * ').reduce((total, factor) => {
    const [base, exponent = 1] = factor.split(' ** ');
    return total * valueOf(base, code) ** exponent;
  }, 1);
}

test('each linked figure of docs/limits.md is the value of its constant', () => {
  const figures = [...page.matchAll(/\[([\d,]+) ?(\w*)\]\[([\w:]+)\]/g)];
  expect(figures).toHaveLength(page.split('][').length - 1);
  for (const [, number, unit, label] of figures) {
    const [, path] = new RegExp(`^\\[${label}\\]: (.+)$`, 'm').exec(page);
    const value = valueOf(label.split(':').at(-1), readFileSync(new URL(path, PAGE), 'utf8'));
    expect(Number(number.replaceAll(',', '')) * (UNITS[unit] ?? 1), label).toBe(value);
  }
});

test('it lists every rate', () => {
  for (const [name, { limit, seconds }] of Object.entries(DEFAULT_RATES)) {
    const period = seconds === 60 ? 'a minute' : `in ${seconds / 60} minutes`;
    expect(page).toContain(`\`${name}\`: ${limit.toLocaleString('en')} ${period}`);
  }
});
