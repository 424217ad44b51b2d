import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { MirrorStorage } from './MirrorStorage.ts';

function explain(error: NodeJS.ErrnoException): never {
  // Without the path, which is the operator's business.
  const remedy =
    error.code === 'ENOSPC' ? 'Its disk is full.' : 'Check LOCALENS_MIRROR, and its permissions.';
  throw new Error(`The mirror's folder could not be written (${error.code}). ${remedy}`, { cause: error });
}

/** nginx makes its ETag from a file's size and second, so two versions must never share a second. */
async function nextSecondOf(file: string): Promise<number> {
  const before = await stat(file).catch(() => undefined);
  return Math.floor(Math.max(Date.now(), (before?.mtimeMs ?? 0) + 1000) / 1000);
}

async function replaceFile(file: string, bytes: Buffer | null | undefined): Promise<void> {
  if (!bytes) return rm(file, { force: true });
  // The same name each time, so that the next run clears what a killed one left.
  const draft = join(dirname(file), `.${createHash('sha256').update(file).digest('hex').slice(0, 16)}.tmp`);
  const second = await nextSecondOf(file);
  await writeFile(draft, bytes, { flush: true });
  await utimes(draft, second, second);
  await rename(draft, file);
}

export function folderStorage(root: string): MirrorStorage {
  function locate(path: string): string {
    const file = join(root, path);
    if (!file.startsWith(root + sep)) throw new Error(`${path} is outside the mirror's folder.`);
    return file;
  }

  const write: MirrorStorage['write'] = async (path, { plain, gzip, brotli }) => {
    const file = locate(path);
    await mkdir(dirname(file), { recursive: true }).catch(explain);
    const forms = { '.br': brotli, '.gz': gzip, '': plain };
    for (const [ending, bytes] of Object.entries(forms))
      await replaceFile(file + ending, bytes).catch(explain);
  };

  async function remove(path: string): Promise<void> {
    const file = locate(path);
    for (const ending of ['', '.gz', '.br']) await rm(file + ending, { force: true }).catch(explain);
    // Fails, as it should, on a folder that still holds something.
    for (let folder = dirname(file); folder !== root; folder = dirname(folder))
      await rmdir(folder).catch(() => {});
  }

  return {
    read: (path) =>
      readFile(locate(path)).catch((error) => (error.code === 'ENOENT' ? undefined : explain(error))),
    write,
    remove,
  };
}
