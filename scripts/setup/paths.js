// Everything under scripts/ runs before anything is installed, on whichever Node the user has. So it
// is plain JavaScript, and imports only what Node brings.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @param {...string} segments */
export function fromRoot(...segments) {
  return join(ROOT, ...segments);
}
