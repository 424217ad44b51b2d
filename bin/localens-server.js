#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import { findNode, OLD_NODE } from './findNode.js';

const SERVER = new URL('../dist/server/main.js', import.meta.url);
const NOT_BUILT =
  'This copy of Localens is not built. In a checkout, run `npm start`. From git, install it again and let npm run its scripts.';
const PARENT_CHECK_MILLISECONDS = 200;

/**
 * Runs the server on a newer Node, and stands in for it: signals go there, and its exit code is ours.
 * @param {string} node
 */
async function relaunch(node) {
  const child = spawn(node, [fileURLToPath(SERVER), ...process.argv.slice(2)], {
    // A server that takes its parent for npm stops when that has gone, as after a `kill -9`.
    env: { npm_lifecycle_event: 'localens-server', ...process.env },
    stdio: 'inherit',
  });
  for (const signal of /** @type {const} */ (['SIGHUP', 'SIGINT', 'SIGTERM']))
    process.on(signal, () => child.kill(signal));
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event)
    setInterval(
      () => process.ppid !== parent && !child.killed && child.kill(),
      PARENT_CHECK_MILLISECONDS,
    ).unref();
  const [status, signal] = await once(child, 'exit');
  process.exitCode = status ?? 128 + constants.signals[/** @type {NodeJS.Signals} */ (signal)];
}

Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
const node = findNode();
if (!node || !existsSync(SERVER)) {
  console.error(node ? NOT_BUILT : OLD_NODE);
  process.exitCode = 1;
} else if (node === process.execPath) await import(SERVER.href);
else await relaunch(node);
