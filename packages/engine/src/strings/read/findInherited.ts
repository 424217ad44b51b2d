import type { Catalog } from '../../catalog/Catalog.ts';
import { type Entry, pathOf } from '../../formats/Format.ts';
import { partsOf } from '../../formats/partsOf.ts';

/** The entries that a locale's module only takes over from another locale's, as in `{ ...en, title: 'Titel' }`. */
export function findInherited({ files, source }: Catalog): Set<Entry> {
  const owners = new Map(files.map(({ path, locale }) => [path, locale]));
  for (const file of source.files.values())
    for (const path of file.imports?.keys() ?? []) if (!owners.has(path)) owners.set(path, source.code);

  const inherited = new Set<Entry>();
  for (const file of files) {
    const isForeign = (path: string): boolean => (owners.get(path) ?? file.locale) !== file.locale;
    if (file.locale === source.code || ![...(file.imports?.keys() ?? [])].some(isForeign)) continue;
    const text = file.readText();
    const parts = partsOf(file, text);
    const { entries } = file.parsed;
    const offsets = file.format.locate(text, entries.map(pathOf), file);
    for (const [index, entry] of entries.entries()) {
      const part = parts.findLast(({ start }) => start <= (offsets[index] ?? 0));
      if (part && isForeign(part.path)) inherited.add(entry);
    }
  }
  return inherited;
}
