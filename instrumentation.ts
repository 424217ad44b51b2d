import type { Instrumentation } from 'next';
import { getBackend } from '#server/backend/sharedBackend.ts';

/** A crashed page shows only a digest. This line ties it to the request. */
export const onRequestError: Instrumentation.onRequestError = async (err) => {
  const digest = err instanceof Error && 'digest' in err ? err.digest : undefined;
  (await getBackend()).log.error({ err, digest }, 'A page failed');
};
