import type { Backend } from './createBackend.ts';
import { getRunning } from './running.ts';

/**
 * The server's code, as the process has loaded it. If routes imported it, Next.js would compile it, and keep it
 * in memory, once more for the pages and once more for the handlers. It does so in development, to apply edits.
 */
export async function getBackend(): Promise<Backend> {
  const running = getRunning();
  if (process.env.NODE_ENV === 'development')
    return (await import('./createBackend.ts')).createBackend(running.services);
  return running.backend;
}
