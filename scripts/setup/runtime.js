import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { fail } from './fail.js';
import { fromRoot } from './paths.js';

/**
 * The server runs its TypeScript as it is, which Node does from 22.18 and 23.6 on.
 * @param {string} version
 */
export function runsTypeScript(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major >= 24 || (major === 23 && minor >= 6) || (major === 22 && minor >= 18);
}

/** @returns {never} */
function refuseOldNode() {
  fail(
    `Localens needs Node 22.18 or later on this system, and this is ${process.versions.node}. Install a current Node and run this again.`,
  );
}

/** On Linux the install brings its own Node. Elsewhere there is no point in starting it with an old one. */
export function checkSystem() {
  if (process.platform !== 'linux' && !runsTypeScript(process.versions.node)) refuseOldNode();
}

/** The path of a Node that can run the server. */
export function findNode() {
  if (runsTypeScript(process.versions.node)) return process.execPath;
  const installed = fromRoot('node_modules/.bin/node');
  return spawnSync(installed, ['--version']).status === 0 ? installed : refuseOldNode();
}

/**
 * The environment for the tools that we start.
 * @param {Record<string, string>} [settings]
 * @returns {NodeJS.ProcessEnv}
 */
export function toolEnvironment(settings) {
  const PATH = [fromRoot('node_modules/.bin'), process.env.PATH].join(delimiter);
  return { ...process.env, PATH, NEXT_TELEMETRY_DISABLED: '1', ...settings };
}
