import { ensureCliBuilt, ensureWebBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';

await ensureInstalled();
await ensureCliBuilt();
await ensureWebBuilt();
