import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

export interface Gitignore {
  folder: string;
  patterns: Ignore;
}

export function readGitignore(folder: string): Gitignore[] {
  try {
    const patterns = ignore({ allowRelativePaths: true, ignorecase: false });
    return [{ folder, patterns: patterns.add(readFileSync(join(folder, '.gitignore'), 'utf8')) }];
  } catch {
    return [];
  }
}

/** The ignore files between a folder and the top of its repository, outermost first. */
export function inheritedGitignores(root: string): Gitignore[] {
  const found: Gitignore[] = [];
  for (let folder = root; !existsSync(join(folder, '.git'));) {
    if (dirname(folder) === folder) return [];
    folder = dirname(folder);
    found.unshift(...readGitignore(folder));
  }
  // Someone who points at an ignored folder wants it read.
  return isIgnored(found, root + sep) ? [] : found;
}

/** A folder's path ends with a separator. The innermost file with an opinion decides. */
export function isIgnored(gitignores: readonly Gitignore[], path: string): boolean {
  for (const { folder, patterns } of gitignores.toReversed()) {
    const relative = path.slice(folder.length + (folder.endsWith(sep) ? 0 : 1)).replaceAll(sep, '/');
    const { ignored, unignored } = patterns.test(relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}
