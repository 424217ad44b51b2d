import { mkdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FileSource } from '@localens/engine';
import { writeFile } from 'atomically';
import { CliError, messageOf } from '../CliError.ts';
import { pathWithin } from '../pathWithin.ts';
import { isPlainPath } from './isPlainPath.ts';

interface PlannedFile {
  path: string;
  bytes: Uint8Array;
}

interface Target {
  root: string;
  /** The files as they were when the plan was made. */
  source: FileSource;
  /** The locale files that were read. A link among them is the project's own, and is followed. */
  known: readonly string[];
}

/** Throws unless every file may be written, so that a refusal comes before the first write. */
export async function checkFiles(
  files: readonly PlannedFile[],
  { root, source, known }: Target,
): Promise<void> {
  const folders = new Set([root, ...known.map((path) => dirname(join(root, path)))]);
  const allowed = await Promise.all([...folders].map(realPathOf));
  const planned = await source.read(files.map(({ path }) => path));
  for (const [index, { path }] of files.entries()) {
    const real = isPlainPath(path) ? await realPathOf(join(root, path)) : undefined;
    if (!real || !(known.includes(path) || allowed.some((folder) => pathWithin(folder, real)))) {
      throw new CliError(
        'outside_project',
        `Nothing was written, as ${path} is not among the project's files.`,
        "Rename the key's namespace on the server, or remove the link that leads out of the project.",
      );
    }
    const [before, now] = [planned[index], await readFile(real).catch(() => undefined)];
    if (before && !known.includes(path)) {
      throw new CliError(
        'unread_file',
        `Nothing was written, as ${path} exists and is not read as a locale file, so its texts could be lost.`,
        'Check "exclude" in the config and .gitignore, or leave its language out with --locales.',
      );
    }
    if (before && now ? !now.equals(before) : before !== now) {
      throw new CliError(
        'file_changed',
        `Nothing was written, as ${path} changed in the meantime.`,
        'Run this again.',
      );
    }
  }
}

/** Through a temporary file beside it, so that it is never half written. It keeps its mode, and a link stays one. */
export async function writePlannedFile(root: string, { path, bytes }: PlannedFile): Promise<void> {
  try {
    const target = await realPathOf(join(root, path));
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, bytes, { timeout: 1000 });
  } catch (error) {
    throw new CliError(
      'write_failed',
      `${path} cannot be written: ${messageOf(error)}`,
      'Check its permissions, and run this again.',
    );
  }
}

/** Of a path whose last parts may not exist yet. */
async function realPathOf(path: string): Promise<string> {
  const parent = dirname(path);
  return realpath(path).catch(async () =>
    parent === path ? path : join(await realPathOf(parent), path.slice(parent.length)),
  );
}
