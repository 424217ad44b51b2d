import type { Services } from '../services.ts';
import type { Backend } from './createBackend.ts';

// Next.js bundles its own copy of this module, so a module variable would not be shared with it.
const SHARED = Symbol.for('localens.backend');
const shared = globalThis as { [SHARED]?: { services: Services; backend: Backend } };

export function shareBackend(services: Services, backend: Backend): void {
  shared[SHARED] = { services, backend };
}

/**
 * The server's code, as the process has loaded it. If routes imported it, Next.js would compile it, and keep it
 * in memory, once more for the pages and once more for the handlers. It does so in development, to apply edits.
 */
export async function getBackend(): Promise<Backend> {
  const running = shared[SHARED];
  if (!running) throw new Error('Start Localens with `npm start` or `npm run dev`, not with `next`.');
  if (process.env.NODE_ENV === 'development')
    return (await import('./createBackend.ts')).createBackend(running.services);
  return running.backend;
}
