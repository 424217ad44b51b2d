import { expect, test, vi } from 'vitest';
import { LongRequests } from './LongRequests.ts';

test('a slow request is joined by its repetition, and stopped once nobody asks after it', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    const requests = new LongRequests();
    const slow = Promise.withResolvers();
    const start = vi.fn<(signal: AbortSignal) => unknown>((_signal) => slow.promise);
    const join = (key) => requests.join({ owner: 'acme', key, patience: 1000 }, start);
    const first = Promise.all([join('resumed'), join('abandoned')]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await first).toEqual([undefined, undefined]);
    slow.resolve('done');
    expect(await join('resumed')).toBe('done');
    await vi.advanceTimersByTimeAsync(30_000);
    expect(start.mock.calls.map(([signal]) => signal.aborted)).toEqual([false, true]);
  } finally {
    vi.useRealTimers();
  }
});
