import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail } from './fail.js';
import { fromRoot, ROOT } from './paths.js';

const LOCK = fromRoot('dist/setup.lock');
const HEARTBEAT_MILLISECONDS = 1000;
const STALE_MILLISECONDS = 10_000;

function tryToLock() {
  const held = statSync(LOCK, { throwIfNoEntry: false });
  try {
    if (held && Date.now() - held.mtimeMs > STALE_MILLISECONDS)
      rmSync(LOCK, { recursive: true, force: true });
    mkdirSync(fromRoot('dist'), { recursive: true });
    mkdirSync(LOCK);
    return true;
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    return code === 'EEXIST'
      ? false
      : fail(
          `Localens must install or build, but cannot write to ${ROOT} (${code}). Run this as the folder's owner.`,
        );
  }
}

/**
 * Does `work` if it is still needed once no other start in this checkout is installing or building.
 * @param {() => boolean} isDone
 * @param {() => Promise<unknown>} work
 */
export async function withSetupLock(isDone, work) {
  if (isDone()) return;
  for (let tries = 0; !tryToLock(); tries++) {
    if (tries === 0) console.error('  Waiting for another start to finish setting up…');
    await sleep(250);
  }
  const heartbeat = setInterval(() => utimesSync(LOCK, new Date(), new Date()), HEARTBEAT_MILLISECONDS);
  const unlock = () => {
    clearInterval(heartbeat);
    process.off('exit', unlock);
    rmSync(LOCK, { recursive: true, force: true });
  };
  process.on('exit', unlock);
  try {
    if (!isDone()) await work();
  } finally {
    unlock();
  }
}
