import { ensureCliBuilt, ensureServerBuilt } from './setup/ensureBuilt.js';
import { ensureInstalled } from './setup/ensureInstalled.js';
import { fail } from './setup/fail.js';
import { runNode } from './setup/runNode.js';
import { runStep } from './setup/runStep.js';

/** What each benchmark needs beside the CLI. @type {Record<string, () => Promise<unknown>>} */
const BENCHMARKS = {
  doctor: () =>
    runStep('Installing the tools to compare with', ['npm', 'ci', '--prefix', 'bench/peers', '--no-audit']),
  scale: ensureServerBuilt,
  cdn: ensureServerBuilt,
  server: ensureServerBuilt,
  glossary: async () => {},
};

/** These need a data set, and one spends tokens, so they run only when they are named. */
const ON_DATA = ['mqm', 'register'];

const [only, ...options] = process.argv.slice(2);
const chosen = Object.entries(BENCHMARKS).filter(([name]) => only === undefined || name === only);
const isOnData = only !== undefined && ON_DATA.includes(only);
if (chosen.length === 0 && !isOnData)
  fail(`Usage: npm run bench -- [${Object.keys(BENCHMARKS).join('|')}|mqm FILE|register FOLDER]`);

await ensureInstalled();
if (isOnData) process.exitCode = await runNode([`bench/${only}.ts`, ...options]);
else await ensureCliBuilt();
for (const [name, prepare] of chosen) {
  await prepare();
  process.exitCode = await runNode([`bench/${name}.ts`]);
  if (process.exitCode !== 0) break;
}
