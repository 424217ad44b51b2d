import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Context } from './context.ts';
import { pathWithin } from './pathWithin.ts';

const MARKERS = [
  'localens.config.json',
  'localens.config.yml',
  'localens.config.yaml',
  'package.json',
  'pubspec.yaml',
  '.git',
];

/** The project that a folder such as `src` belongs to: the nearest folder with a config or a manifest. */
export function findProjectRoot(folder: string, { cwd, env }: Pick<Context, 'cwd' | 'env'>): string {
  // A stray package.json in the home folder does not make a project of all that is below it.
  const isTooHigh = (path: string): boolean =>
    path === dirname(path) || path === (env.HOME ?? env.USERPROFILE);
  for (let path = folder; !isTooHigh(path); path = dirname(path)) {
    if (MARKERS.some((name) => existsSync(join(path, name)))) return path;
  }
  return pathWithin(cwd, folder)?.includes('/') === false && !isTooHigh(cwd) ? cwd : folder;
}
