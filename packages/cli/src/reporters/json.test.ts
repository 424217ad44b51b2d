import { expect, test } from 'vitest';
import { captureOutput } from '../testing/captureOutput.ts';
import { printJson } from './json.ts';

test('escapes what a terminal or CI runner would act on, without changing the value', () => {
  const value = { text: '\u001b[2J \u009b \u202e ###[error]a \\##vso[b] Grüße' };
  const { output, text } = captureOutput();
  printJson(value, output);
  expect(JSON.parse(text())).toEqual(value);
  expect(text().replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]|##(vso)?\[/u);
  expect(text()).toContain('Grüße');
});
