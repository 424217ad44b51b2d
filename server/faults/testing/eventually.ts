import { vi } from 'vitest';

/** The limit only ends a test that is stuck. None asserts how long something takes. */
export const eventually = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 180_000, interval: 200 });
