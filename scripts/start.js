import { ensureServerBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';
import { runEntry } from './setup/runNode.js';

await ensureInstalled();
await ensureServerBuilt();
await runEntry('server/process/main.ts');
