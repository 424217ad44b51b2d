import ignore from 'ignore';
import { type Gitignore, isIgnored } from '../gitignore.ts';
import { isInLocaleFolder, isLocaleData } from '../isInLocaleFolder.ts';
import { isSkippedFolder } from '../isSkippedFolder.ts';
import { isInside } from '../paths.ts';
import type { Folder, Snapshot } from './Snapshot.ts';

/** Lists what `folderSource` would in a checkout, so that reports on the two can be compared. */
export async function listSnapshot(snapshot: Snapshot, root: Folder): Promise<string[]> {
  const files: string[] = [];
  const walkedTrees = [root.path];

  /** `at` is the folder's path as it was reached, with a leading slash unless it is the top. */
  async function gitignoreOf(folder: Folder, at: string): Promise<Gitignore[]> {
    const file = (await snapshot.childrenOf(folder)).get('.gitignore');
    if (file?.kind !== 'file') return [];
    const patterns = ignore({ allowRelativePaths: true, ignorecase: false });
    return [{ folder: at, patterns: patterns.add(await snapshot.textOf(file)) }];
  }

  function claimLinkedTree({ path }: Folder): boolean {
    if (walkedTrees.some((tree) => isInside(tree, path) || isInside(path, tree))) return false;
    walkedTrees.push(path);
    return true;
  }

  async function walk(folder: Folder, at: string, prefix: string, inherited: Gitignore[]): Promise<void> {
    const children = await snapshot.childrenOf(folder);
    const gitignores = [...inherited, ...(await gitignoreOf(folder, at))];
    const atPackageRoot = prefix === '' || children.has('package.json');
    for (const [name, child] of children) {
      const path = `${at}/${name}`;
      const target = child.kind === 'link' ? await snapshot.find(folder, name) : child;
      if (target?.kind === 'file') {
        if (!isIgnored(gitignores, path) || isLocaleData(prefix + name)) files.push(prefix + name);
      } else if (target?.kind === 'folder') {
        if (isSkippedFolder(name, { atPackageRoot })) continue;
        if (isIgnored(gitignores, `${path}/`) && !isInLocaleFolder(prefix + name)) continue;
        if (child === target || claimLinkedTree(target))
          await walk(target, path, `${prefix}${name}/`, gitignores);
      }
    }
  }

  const above: Gitignore[] = [];
  for (let folder = root.parent; folder; folder = folder.parent)
    above.unshift(...(await gitignoreOf(folder, fromTop(folder))));
  await walk(root, fromTop(root), '', isIgnored(above, `${fromTop(root)}/`) ? [] : above);
  return files.toSorted();
}

function fromTop({ path }: Folder): string {
  return path && `/${path}`;
}
