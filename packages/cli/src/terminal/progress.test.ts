import { expect, test } from 'vitest';
import { captureOutput } from '../testing/captureOutput.ts';
import { createProgress } from './progress.ts';

function show(options) {
  const { output, text } = captureOutput(options);
  const progress = createProgress(output);
  progress.update('Scanning', { done: 1, total: 2000 });
  progress.update('Scanning', { done: 2, total: 2000 });
  progress.update('Checking');
  progress.clear();
  return text();
}

test('logs each step once where there is no terminal', () => {
  expect(show()).toBe('Scanning…\nChecking…\n');
  expect(show({ isTTY: true, env: { TERM: 'dumb' } })).toBe('Scanning…\nChecking…\n');
});

test('keeps to one line on a terminal, and erases it', () => {
  const text = show({ isTTY: true });
  expect(text).toContain('Scanning 1/2,000');
  expect(text).not.toContain('\n');
  expect(text.endsWith('\r\u001b[2K')).toBe(true);
});
