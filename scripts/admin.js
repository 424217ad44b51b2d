import { ensureInstalled } from './setup/ensureInstalled.js';
import { runEntry } from './setup/runNode.js';

await ensureInstalled();
await runEntry('server/admin/main.ts');
