import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf } from './paths.ts';

/**
 * Of some ignored files, those that are part of the project all the same. Where git cannot tell, as in
 * an exported tree, these are the ones that lie like a file that is not ignored: `de/a.json` beside `en/a.json`.
 */
export async function keepTracked(
  root: string,
  ignored: readonly string[],
  listed: readonly string[],
): Promise<string[]> {
  if (ignored.length === 0) return [];
  if (isInRepository(root)) {
    const { askGit } = await import('./git/startGit.ts');
    const { output } = await askGit(['ls-files', '-z'], { folder: root, env: process.env });
    const tracked = new Set(output?.split('\0'));
    if (output !== undefined) return ignored.filter((path) => tracked.has(path));
  }
  const layoutsOf = (path: string): string[] => {
    const folder = folderOf(path);
    return [
      `${folder}/*${path.slice(path.lastIndexOf('.'))}`,
      `${folderOf(folder)}/*${path.slice(folder.length)}`,
    ];
  };
  const layouts = new Set(listed.flatMap(layoutsOf));
  return ignored.filter((path) => layoutsOf(path).some((layout) => layouts.has(layout)));
}

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}
