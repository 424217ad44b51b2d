import { existsSync, readFileSync } from 'node:fs';
import { fromRoot } from './paths.js';
import { runStep } from './runStep.js';
import { checkSystem } from './runtime.js';
import { withSetupLock } from './withSetupLock.js';

// npm writes this last, so an interrupted install leaves none.
const INSTALLED = fromRoot('node_modules/.package-lock.json');

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>}
 */
function packagesOf(file) {
  return JSON.parse(readFileSync(file, 'utf8')).packages;
}

function matchesLockFile() {
  if (!existsSync(INSTALLED)) return false;
  const installed = packagesOf(INSTALLED);
  return Object.entries(packagesOf(fromRoot('package-lock.json'))).every(([path, wanted]) => {
    if (!path.includes('node_modules/')) return true;
    const found = installed[path];
    return found ? found.version === wanted.version : wanted.optional || wanted.devOptional;
  });
}

export async function ensureInstalled() {
  checkSystem();
  await withSetupLock(matchesLockFile, () => {
    // `ci` would delete the packages from under another instance that is running.
    const command = existsSync(INSTALLED) ? ['install', '--no-save'] : ['ci'];
    return runStep('Installing packages', ['npm', ...command, '--include=dev', '--no-audit']);
  });
}
