import { hasFormat, isModule } from '../formats/registry.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, isInside, joinPath } from '../sources/paths.ts';
import { isCustomaryFolder } from './findLocaleSets.ts';

/** The files of the folders that `localesPath` names outright, where .gitignore hides them. */
export async function listIgnoredLocaleFiles(
  source: FileSource,
  listed: readonly string[],
  localesPaths: readonly string[],
): Promise<string[]> {
  const found = new Set<string>();
  for (const localesPath of localesPaths) {
    const pattern = joinPath(localesPath.replaceAll('\\', '/'));
    const folder = pattern.includes('{') ? folderOf(pattern.slice(0, pattern.indexOf('{'))) : pattern;
    if (folder === '' || /^(?:\.\.|\/)/.test(folder)) continue;
    const known = new Set(listed.filter((path) => isInside(path, folder) && hasFormat(path)));
    // A folder such as `src` holds more than locale files, and what it ignores is not meant.
    if (known.size > 0 && !isCustomaryFolder(folder)) continue;
    for (const path of (await source.listIgnored?.(folder)) ?? []) {
      if (hasFormat(path) && !known.has(path) && (known.size === 0 || !isModule(path))) found.add(path);
    }
  }
  return [...found];
}
