import { delimiter } from 'node:path';
import { findNode, OLD_NODE } from '../../bin/findNode.js';
import { fail } from './fail.js';
import { fromRoot } from './paths.js';

/** The path of a Node that can run the server and the tools. */
export function requireNode() {
  return findNode() ?? fail(OLD_NODE);
}

/** On Linux the install brings its own Node. Elsewhere there is no point in starting it with an old one. */
export function checkSystem() {
  if (process.platform !== 'linux') requireNode();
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
