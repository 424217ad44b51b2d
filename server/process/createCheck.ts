import { withinSeconds } from './withinSeconds.ts';

export const CHECK_SECONDS = 3;

/** Whether a service answers in time. Callers share a question that is still open, so that none pile up. */
export function createCheck(ask: () => PromiseLike<unknown>): () => Promise<boolean> {
  let open: Promise<boolean> | undefined;
  return () =>
    (open ??= withinSeconds(CHECK_SECONDS, ask())
      .then(
        () => true,
        () => false,
      )
      .finally(() => (open = undefined)));
}
