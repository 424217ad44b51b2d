import { expect, onTestFinished, test, vi } from 'vitest';
import { Cleanups } from './cleanups.ts';

test('the first thing started is stopped last, even after steps that fail or hang', async () => {
  vi.useFakeTimers();
  const events = [];
  const printed = vi.spyOn(console, 'error').mockImplementation((line) => events.push(line));
  onTestFinished(() => {
    vi.useRealTimers();
    printed.mockRestore();
  });

  const cleanups = new Cleanups();
  cleanups.add(async () => events.push('Postgres stopped'));
  cleanups.add(() => new Promise(() => {}));
  cleanups.add(() => Promise.reject(new Error('closed already')));
  await Promise.all([cleanups.run(), vi.runAllTimersAsync()]);
  expect(events).toEqual([
    'While stopping: closed already',
    'While stopping: a step took over 20 s',
    'Postgres stopped',
  ]);
});
