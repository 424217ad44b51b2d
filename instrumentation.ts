import type { Instrumentation } from 'next';
import { getRunning } from '#server/backend/running.ts';

/** A crashed page shows only a digest. This line ties it to the request. */
export const onRequestError: Instrumentation.onRequestError = (err) => {
  const digest = err instanceof Error && 'digest' in err ? err.digest : undefined;
  getRunning().backend.log.error({ err, digest }, 'A page failed');
};
