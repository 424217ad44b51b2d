import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { onStop } from './onStop.js';
import { fromRoot, ROOT } from './paths.js';
import { findNode, toolEnvironment } from './runtime.js';

/**
 * Runs Node in the foreground, and returns its exit code.
 * @param {string[]} nodeArguments
 * @param {Record<string, string>} [settings]
 * @returns {Promise<number>}
 */
export async function runNode(nodeArguments, settings) {
  const child = spawn(findNode(), nodeArguments, {
    cwd: ROOT,
    env: toolEnvironment(settings),
    stdio: 'inherit',
  });
  const forget = onStop(() => child.kill('SIGTERM'));
  const [status] = await once(child, 'exit');
  forget();
  return status ?? 1;
}

/** Settings in a `.env` file, which is optional, yield to those of the environment. */
export function loadDotEnv() {
  if (existsSync(fromRoot('.env'))) process.loadEnvFile(fromRoot('.env'));
}

/**
 * Runs one of the server's entry points: in this very process, unless its Node is too old.
 * @param {string} entry
 */
export async function runEntry(entry) {
  loadDotEnv();
  Object.assign(process.env, toolEnvironment({ NODE_ENV: 'production' }));
  if (findNode() === process.execPath) await import(pathToFileURL(fromRoot(entry)).href);
  else process.exitCode = await runNode([entry, ...process.argv.slice(2)]);
}
