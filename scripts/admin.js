import { ensureBundleBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';

await ensureInstalled();
await ensureBundleBuilt();
// The server would start, and the dashboard may not be built.
if (process.argv.length === 2) process.argv.push('--help');
await import('../bin/localens-server.js');
