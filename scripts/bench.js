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

const [only, ...options] = process.argv.slice(2);
const chosen = Object.entries(BENCHMARKS).filter(([name]) => only === undefined || name === only);
if (chosen.length === 0 && only !== 'mqm')
  fail(`Usage: npm run bench -- [${Object.keys(BENCHMARKS).join('|')}|mqm FILE]`);

await ensureInstalled();
// It needs a file and spends tokens, so it runs only when it is named.
if (only === 'mqm') process.exitCode = await runNode(['bench/mqm.ts', ...options]);
else await ensureCliBuilt();
for (const [name, prepare] of chosen) {
  await prepare();
  process.exitCode = await runNode([`bench/${name}.ts`]);
  if (process.exitCode !== 0) break;
}
