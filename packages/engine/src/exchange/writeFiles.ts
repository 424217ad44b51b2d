import { displayNameOf } from '../strings/keyNames.ts';
import { writeCatalog } from './catalogs/writeCatalog.ts';
import { writeCsv } from './csv/writeCsv.ts';
import { toFileName } from './fileNames.ts';
import type { ExportSet, WrittenFile } from './types.ts';
import type { ExportFormat } from './vocabulary.ts';
import { writeXliff1, writeXliff2 } from './xliff/writeXliff.ts';

const FLAT = new Set<ExportFormat>(['json-flat', 'arb', 'po']);

interface Written {
  files: WrittenFile[];
  /** The names of the keys that the format cannot hold. */
  leftOut: string[];
}

/** A table for CSV, a file for each target language in XLIFF, and else one for each language and namespace. */
export async function writeFiles(set: ExportSet, format: ExportFormat): Promise<Written> {
  const name = toFileName(set.name);
  if (set.records.length === 0) return { files: [], leftOut: [] };
  if (format === 'csv' || format === 'csv-semicolon')
    return {
      files: [{ name: `${name}.csv`, content: writeCsv(set, format === 'csv' ? ',' : ';') }],
      leftOut: [],
    };
  if (format !== 'xliff-1.2' && format !== 'xliff-2.0') return writeCatalogs(set, format);

  const write = format === 'xliff-1.2' ? writeXliff1 : writeXliff2;
  const targets = set.locales.filter((locale) => locale !== set.sourceLocale);
  if (targets.length === 0)
    return { files: [{ name: `${name}.xlf`, content: write(set, undefined) }], leftOut: [] };
  const files = targets.flatMap((locale) => {
    const records = set.records.filter(({ texts }) => texts.has(locale));
    return records.length === 0
      ? []
      : { name: `${name}.${locale}.xlf`, content: write({ ...set, records }, locale) };
  });
  return { files, leftOut: [] };
}

async function writeCatalogs(
  { locales, records: all, listsUntranslated }: ExportSet,
  format: ExportFormat,
): Promise<Written> {
  const extension = format.replace('-flat', '');
  const namespaces = Map.groupBy(all, ({ namespace }) => namespace);
  const claim = createNamer(extension);
  const files: WrittenFile[] = [];
  const leftOut = new Set<string>();
  for (const locale of locales) {
    for (const [namespace, records] of namespaces) {
      if (!records.some(({ texts }) => texts.has(locale))) continue;
      const written = await writeCatalog({
        extension,
        locale,
        records,
        listsUntranslated,
        isFlat: FLAT.has(format),
      });
      files.push({
        name: claim(namespace === '' ? locale : `${locale}/${toFileName(namespace)}`),
        content: written.content,
      });
      for (const record of written.leftOut) leftOut.add(displayNameOf(record));
    }
  }
  return { files, leftOut: [...leftOut] };
}

/** On Windows and macOS, `Cart` and `cart` would be one file. */
function createNamer(extension: string): (stem: string) => string {
  const counts = new Map<string, number>();
  return (stem) => {
    const folded = stem.normalize().toLowerCase();
    const count = (counts.get(folded) ?? 0) + 1;
    counts.set(folded, count);
    return `${stem}${count > 1 ? `~${count}` : ''}.${extension}`;
  };
}
