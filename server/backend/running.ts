import type { Services } from '../services.ts';
import type { Backend } from './createBackend.ts';

interface Running {
  services: Services;
  backend: Backend;
}

// Next.js bundles its own copy of this module, so a module variable would not be shared with it.
// It also compiles it for the Edge runtime, by way of `instrumentation.ts`: import nothing but types.
const SHARED = Symbol.for('localens.backend');
const shared = globalThis as { [SHARED]?: Running };

export function shareBackend(services: Services, backend: Backend): void {
  shared[SHARED] = { services, backend };
}

export function getRunning(): Running {
  const running = shared[SHARED];
  if (!running) throw new Error('Start Localens with `npm start` or `npm run dev`, not with `next`.');
  return running;
}
