import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { loadFormat } from '../../formats/registry.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';
import { isNamed } from './Fallbacks.ts';
import type { Settings } from './readSettings.ts';

/** The files that Nuxt loads although they are named for no locale, such as a `common.json` that all share. */
export async function readSharedFiles(
  { source, paths, files }: LibraryContext,
  { filesByLocale }: Settings,
): Promise<Pick<LoadedFile, 'parsed'>[]> {
  const names = [...new Set([...filesByLocale.values()].flat())].filter(
    (name) => !files.some(({ path }) => isNamed(path, name)),
  );
  const shared = paths.filter((path) => names.some((name) => isNamed(path, name)));
  const read: Pick<LoadedFile, 'parsed'>[] = [];
  for (const [path, text] of await readTexts(source, shared)) {
    const format = await loadFormat(path);
    if (format) read.push({ parsed: format.parse(text) });
  }
  return read;
}
