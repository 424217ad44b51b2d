// This folder runs on whichever Node the user has. So it is plain JavaScript, and imports only what
// Node brings.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

export const OLD_NODE = `Localens needs Node 22.18 or later, and this is ${process.versions.node}. Install a current Node and run this again.`;

/**
 * A checkout runs TypeScript as it is, which Node does from 22.18 and 23.6 on.
 * @param {string} version
 */
export function runsServer(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major >= 24 || (major === 23 && minor >= 6) || (major === 22 && minor >= 18);
}

/** The path of a Node that can run the server: this one, else the one that an install on Linux brings. */
export function findNode() {
  if (runsServer(process.versions.node)) return process.execPath;
  try {
    const brought = createRequire(import.meta.url).resolve(`node-linux-${process.arch}/bin/node`);
    // It needs glibc, which Alpine lacks.
    return spawnSync(brought, ['--version']).status === 0 ? brought : undefined;
  } catch {
    return undefined;
  }
}
