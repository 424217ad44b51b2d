import { setImmediate } from 'node:timers/promises';

const TURN_MILLISECONDS = 20;

/** Await it in each round of a long loop, and other requests are answered meanwhile. */
export function createPause(): () => Promise<void> | undefined {
  let since = performance.now();
  async function giveWay(): Promise<void> {
    await setImmediate();
    since = performance.now();
  }
  return () => (performance.now() - since > TURN_MILLISECONDS ? giveWay() : undefined);
}
