import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { EngineError } from '../EngineError.ts';
import type { FileSource } from './FileSource.ts';
import { type Gitignore, inheritedGitignores, isIgnored, readGitignore } from './gitignore.ts';
import { isInLocaleFolder, isLocaleData } from './isInLocaleFolder.ts';
import { isSkippedFolder } from './isSkippedFolder.ts';
import { keepTracked } from './keepTracked.ts';

/** Reads synchronously: for thousands of small files, that is faster than the thread pool. */
export function folderSource(root: string): FileSource {
  let listing: Promise<string[]> | undefined;
  return {
    list: async () => (listing ??= listFiles(resolve(root))),
    async listIgnored(folder) {
      const { files = [] } =
        attempt(() => walkFolder(resolve(root, folder), { readsGitignore: false })) ?? {};
      return files.map((path) => `${folder}/${path}`);
    },
    read: async (paths) => paths.map((path) => attempt(() => readFileSync(join(root, path)))),
  };
}

async function listFiles(root: string): Promise<string[]> {
  if (!attempt(() => statSync(root))?.isDirectory()) {
    throw new EngineError(
      'folder-not-found',
      `${root} is not a folder. Pass the project's folder with --dir.`,
    );
  }
  const { files, ignored } = walkFolder(root, { readsGitignore: true });
  return [...files, ...(await keepTracked(root, ignored, files))].toSorted();
}

/** Of what is ignored, it tells only the files that may hold messages. */
function walkFolder(
  root: string,
  { readsGitignore }: { readsGitignore: boolean },
): { files: string[]; ignored: string[] } {
  const files: string[] = [];
  const ignored: string[] = [];
  const walkedTrees = [realpathSync(root) + sep];

  /** A link into a tree that is walked anyway, or to one of its ancestors, would repeat files or loop. */
  function claimLinkedTree(link: string): boolean {
    const target = realpathSync(link) + sep;
    if (walkedTrees.some((tree) => tree.startsWith(target) || target.startsWith(tree))) return false;
    walkedTrees.push(target);
    return true;
  }

  function walk(folder: string, prefix: string, inherited: Gitignore[]): void {
    const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    const holds = (name: string): boolean => entries.some((entry) => entry.name === name);
    const gitignores =
      readsGitignore && holds('.gitignore') ? [...inherited, ...readGitignore(folder)] : inherited;
    const atPackageRoot = prefix === '' || holds('package.json');

    for (const entry of entries) {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? attempt(() => statSync(path)) : entry;
      if (target?.isFile()) {
        if (!isIgnored(gitignores, path)) files.push(prefix + entry.name);
        else if (isLocaleData(prefix + entry.name)) ignored.push(prefix + entry.name);
      } else if (target?.isDirectory()) {
        if (isSkippedFolder(entry.name, { atPackageRoot })) continue;
        if (isIgnored(gitignores, path + sep) && !isInLocaleFolder(prefix + entry.name)) continue;
        if (!entry.isSymbolicLink() || claimLinkedTree(path))
          walk(path, `${prefix}${entry.name}/`, gitignores);
      }
    }
  }

  walk(root, '', readsGitignore ? inheritedGitignores(root) : []);
  return { files, ignored };
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
