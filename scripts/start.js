import { ensureServerBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';

await ensureInstalled();
await ensureServerBuilt();
await import('../bin/localens-server.js');
