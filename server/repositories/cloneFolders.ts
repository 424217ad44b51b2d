import { mkdir, mkdtemp, readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';

const TOUCH_EVERY_MILLISECONDS = 30_000;
const STALE_AFTER_MILLISECONDS = 10 * TOUCH_EVERY_MILLISECONDS;

function clonesIn(dataDir: string): string {
  return join(dataDir, 'clones');
}

function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** Removes what a process left when it died. A clone in use, by any process, is touched all the time. */
export async function removeStaleClones(dataDir: string): Promise<void> {
  const parent = clonesIn(dataDir);
  for (const name of await readdir(parent).catch(() => [])) {
    const folder = join(parent, name);
    const found = await stat(folder).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > STALE_AFTER_MILLISECONDS) await remove(folder);
  }
}

/** Lends an empty folder that only this user can read. It is in the data folder, as /tmp may be in memory. */
export async function withCloneFolder<Result>(
  dataDir: string,
  borrow: (folder: string) => Promise<Result>,
): Promise<Result> {
  await removeStaleClones(dataDir);
  await mkdir(clonesIn(dataDir), { recursive: true });
  const folder = await mkdtemp(join(clonesIn(dataDir), 'clone-'));
  const timer = setInterval(
    () => utimes(folder, new Date(), new Date()).catch(() => {}),
    TOUCH_EVERY_MILLISECONDS,
  );
  try {
    return await borrow(folder);
  } finally {
    clearInterval(timer);
    await remove(folder);
  }
}
