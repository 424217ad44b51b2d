import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';

const NOT_BUILT_FROM = /^(?:node_modules|dist|fixtures|testing|\.next|next-env\.d\.ts)$|\.test\./;

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(path)
    .filter((name) => !NOT_BUILT_FROM.test(name))
    .toSorted()
    .flatMap((name) => filesIn(join(path, name)));
}

/**
 * By content and not by time, since a checkout or a copy changes the times of all files.
 * @param {string} root
 * @param {string[]} sources files and folders in `root`
 */
export function digestSources(root, sources) {
  const hash = createHash('sha256');
  for (const file of sources.flatMap((source) => filesIn(join(root, source)))) {
    hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}
