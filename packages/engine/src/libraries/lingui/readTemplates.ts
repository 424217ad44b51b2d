import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { po } from '../../formats/po/po.ts';
import { folderOf, nameOf } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';
import { readPo } from './readCatalogs.ts';

/** The `.pot` files of `lingui extract-template`, as catalogs of the source locale. None unless each catalog has one. */
export async function readTemplates(
  { source, paths }: LibraryContext,
  catalogs: readonly LoadedFile[],
  locale: string,
): Promise<LoadedFile[]> {
  const templates = paths.filter((path) => path.endsWith('.pot'));
  const models = new Map(catalogs.map((file) => [file.namespace, file]));
  const namespaces = new Map<string, string>();
  for (const [namespace, model] of models) {
    const folder = folderAboveLocale(model);
    const beside = templates.filter((path) => folderOf(path) === folder);
    const path =
      [`${nameOf(namespace)}.pot`, 'messages.pot']
        .map((name) => beside.find((it) => nameOf(it) === name))
        .find(Boolean) ?? (beside.length === 1 ? beside[0] : undefined);
    if (path) namespaces.set(path, namespace);
  }
  if (namespaces.size < models.size) return [];

  return Array.from(await readTexts(source, [...namespaces.keys()]), ([path, text]) =>
    readPo({
      path,
      locale,
      namespace: namespaces.get(path) ?? '',
      encoding: 'UTF-8',
      readText: () => text,
      format: po,
      parsed: po.parse(text),
    }),
  );
}

function folderAboveLocale({ path, locale }: LoadedFile): string {
  const names = path.split('/');
  return names.slice(0, names.lastIndexOf(locale)).join('/');
}
