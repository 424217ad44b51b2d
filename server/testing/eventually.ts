import { vi } from 'vitest';

/** Repeats a check until it passes. The patience is for a busy machine, and costs a passing test nothing. */
export const eventually = <Result>(check: () => Result | Promise<Result>): Promise<Result> =>
  vi.waitFor(check, { timeout: 30_000, interval: 25 });
