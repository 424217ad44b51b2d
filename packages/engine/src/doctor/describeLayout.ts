import { MAX_LAYOUT_EXTENSIONS, MAX_LAYOUT_FOLDERS, MAX_LAYOUT_PATH_LENGTH } from '../report/limits.ts';
import type { FileGroup, ProjectLayout } from '../report/schema.ts';
import { extensionOf, folderOf, isInside } from '../sources/paths.ts';
import type { TiedApp } from './tieApps.ts';

interface PlacedFile {
  folder: string;
  extension: string;
}

/** Where the files lie that a check has read, in few enough words for a workflow's path filters. */
export function describeLayout(apps: readonly TiedApp[], configFile?: string): ProjectLayout {
  const locales = apps.flatMap(({ opened: { catalog, localeSet } }) =>
    catalog.files
      .flatMap(({ path, imports }) => [path, ...(imports?.keys() ?? [])])
      .map((path) => place(path, isInside(path, localeSet.folder) ? localeSet.folder : folderOf(path))),
  );
  const sources = apps.flatMap(({ app, opened }) =>
    opened.code.modules.map(({ path }) => {
      // The app's whole folder, since new code may start a folder of its own.
      const home = app.home?.folder ?? '';
      return place(path, isInside(path, home) ? home : folderOf(path));
    }),
  );
  return { locales: groupFiles(locales), sources: groupFiles(sources), configFile };
}

function place(path: string, folder: string): PlacedFile {
  return { folder, extension: extensionOf(path).slice(1) };
}

/** Too many folders give way to their parents, so that the groups always cover every file. */
function groupFiles(files: readonly PlacedFile[]): FileGroup[] {
  const groups = new Map<string, Set<string>>();
  for (const { folder, extension } of files.toSorted((a, b) => a.folder.length - b.folder.length)) {
    let outer = folder;
    while (outer !== '' && !groups.has(outer)) outer = folderOf(outer);
    const owner = groups.has(outer) ? outer : folder;
    groups.set(owner, (groups.get(owner) ?? new Set<string>()).add(extension));
  }

  const folders = [...groups.keys()].toSorted();
  if (folders.length > MAX_LAYOUT_FOLDERS || folders.some(({ length }) => length > MAX_LAYOUT_PATH_LENGTH)) {
    const depth = folders.reduce((deepest, folder) => Math.max(deepest, folder.split('/').length), 0) - 1;
    return groupFiles(files.map((it) => ({ ...it, folder: it.folder.split('/', depth).join('/') })));
  }
  return folders.map((folder) => ({
    folder,
    extensions: [...(groups.get(folder) ?? [])]
      .filter((extension) => /^[a-z\d]{1,20}$/.test(extension))
      .toSorted()
      .slice(0, MAX_LAYOUT_EXTENSIONS),
  }));
}
