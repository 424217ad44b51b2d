import { ensureCliBuilt, ensureWebBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';
import { runEntry } from './setup/runNode.js';

await ensureInstalled();
await ensureCliBuilt();
await ensureWebBuilt();
await runEntry('server/process/main.ts');
