import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onStop } from './onStop.js';
import { ROOT } from './paths.js';
import { requireNode, toolEnvironment } from './runtime.js';

/**
 * Runs Node in the foreground, and returns its exit code.
 * @param {string[]} nodeArguments
 * @param {Record<string, string>} [settings]
 * @returns {Promise<number>}
 */
export async function runNode(nodeArguments, settings) {
  const child = spawn(requireNode(), nodeArguments, {
    cwd: ROOT,
    env: toolEnvironment(settings),
    stdio: 'inherit',
  });
  const forget = onStop(() => child.kill('SIGTERM'));
  const [status] = await once(child, 'exit');
  forget();
  return status ?? 1;
}
