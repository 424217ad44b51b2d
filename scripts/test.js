import { ensureCliBuilt, ensureServerBuilt } from './setup/ensureBuilt.js';
import { ensureExamplesBuilt } from './setup/ensureExamplesBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';
import { fail } from './setup/fail.js';
import { findBrowser } from './setup/findBrowser.js';
import { runNode } from './setup/runNode.js';

/** @param {string[]} options */
async function runPlaywright(options) {
  await ensureServerBuilt();
  return runNode(['node_modules/.bin/playwright', 'test', ...options], {
    CHROMIUM_PATH: await findBrowser(),
  });
}

/** @type {Record<string, (filters: string[]) => Promise<number>>} */
const SUITES = {
  unit: async (filters) => {
    await ensureCliBuilt();
    return runNode(['node_modules/.bin/vitest', 'run', '--project', 'unit*', ...filters]);
  },
  database: (filters) => runNode(['node_modules/.bin/vitest', 'run', '--project', 'database', ...filters]),
  e2e: async (filters) => {
    await ensureExamplesBuilt();
    return runPlaywright(filters);
  },
  cluster: async (filters) => {
    await ensureExamplesBuilt();
    return runPlaywright(['--config', 'e2e/cluster.config.ts', ...filters]);
  },
  install: (filters) => runPlaywright(['--config', 'e2e/install', ...filters]),
};

// The others take minutes more, so they run only when they are named.
const USUAL = ['unit', 'database', 'e2e'];

const [only, ...filters] = process.argv.slice(2);
const chosen = Object.entries(SUITES).filter(([name]) => (only ? [only] : USUAL).includes(name));
if (chosen.length === 0) fail(`Usage: npm test -- [${Object.keys(SUITES).join('|')}] [filters]`);

await ensureInstalled();
for (const [, run] of chosen) {
  process.exitCode = await run(filters);
  if (process.exitCode !== 0) break;
}
