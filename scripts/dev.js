import { ensureCliBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';
import { runNode } from './setup/runNode.js';

// Next.js reloads pages in place. These folders also run outside it, so a change restarts the process.
const RESTART_ON = ['db', 'server', 'workers'];

await ensureInstalled();
await ensureCliBuilt();
process.exitCode = await runNode(
  [
    ...RESTART_ON.map((folder) => `--watch-path=${folder}`),
    '--watch-preserve-output',
    'server/process/main.ts',
  ],
  { NODE_ENV: 'development' },
);
