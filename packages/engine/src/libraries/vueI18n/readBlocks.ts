import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { type Format, type KeyPath, type ParsedFile, pathOf } from '../../formats/Format.ts';
import { loadFormat } from '../../formats/registry.ts';
import type { CustomBlock, FileFacts } from '../../scanners/facts.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { folderOf, joinPath } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { positionAt } from '../../text/positions.ts';
import type { LibraryContext } from '../Library.ts';
import { dottedKeys } from './dottedKeys.ts';

export interface Blocks {
  /** One per component and locale, with the component's path as its namespace. */
  files: LoadedFile[];
  /** The components whose messages are global. */
  global: Set<string>;
  /** The components with a block that cannot be read, which may hold any key. */
  opaque: Set<string>;
  /** By component, the keys of its blocks that are not in `files`. */
  unchecked: Map<string, Set<string>>;
}

/** The `<i18n>` blocks of all components. */
export async function readBlocks({ code, files: globalFiles, source }: LibraryContext): Promise<Blocks> {
  const found: Blocks = { files: [], global: new Set(), opaque: new Set(), unchecked: new Map() };
  const locales = new Set(globalFiles.map(({ locale }) => locale));
  let globalKeys: Set<string> | undefined;

  for (const module of code.modules) {
    const blocks = module.blocks?.filter(({ name }) => name === 'i18n') ?? [];
    if (blocks.length === 0) continue;
    if (blocks.some(({ attributes }) => attributes.has('global'))) found.global.add(module.path);
    const read = await Promise.all(blocks.map((block) => readBlock(source, module, block)));
    if (read.includes(undefined)) found.opaque.add(module.path);
    const files = read.flatMap((it) => it ?? []);

    // Only one file per locale of the app fits into the catalog. A block may also say `en` for `en-US`.
    const fits =
      !found.opaque.has(module.path) &&
      !blocks.some(({ attributes }) => attributes.has('src')) &&
      new Set(files.map(({ locale }) => locale).filter((locale) => locales.has(locale))).size ===
        files.length;
    // Of a key that the locale files have too, either message may be shown.
    const shared = (globalKeys ??= dottedKeys(globalFiles));
    found.unchecked.set(
      module.path,
      new Set([...dottedKeys(files)].filter((key) => !fits || shared.has(key))),
    );
    for (const file of fits ? files : []) {
      const entries = file.parsed.entries.filter((entry) => !shared.has(pathOf(entry).join('.')));
      found.files.push({ ...file, parsed: { ...file.parsed, entries } });
    }
  }
  return found;
}

async function readBlock(
  source: FileSource,
  { path, lineStarts }: FileFacts,
  block: CustomBlock,
): Promise<LoadedFile[] | undefined> {
  const src = block.attributes.get('src');
  const format = await loadFormat(src ?? `block.${block.attributes.get('lang') || 'json'}`);
  // The padding gives each key the line that it has in the component.
  const [text] = src
    ? (
        await readTexts(
          source,
          [joinPath(folderOf(path), src)].filter((it) => !it.startsWith('..')),
        )
      ).values()
    : ['\n'.repeat(positionAt(lineStarts, block.offset).line - 1) + block.text];
  if (!format || text === undefined) return undefined;
  const parsed = format.parse(text);
  if (parsed.error) return undefined;

  const file = { readText: () => text, encoding: 'UTF-8' as const, path, namespace: path };
  const locale = block.attributes.get('locale');
  if (locale) return [{ ...file, locale, format, parsed }];
  const locales = new Set(parsed.entries.flatMap(({ parents }) => parents.slice(0, 1)));
  return Array.from(locales, (code) => ({ ...file, locale: code, ...below(code, format, parsed) }));
}

/** The part of a block that lies under one locale's name. */
function below(
  locale: string,
  format: Format,
  { entries, duplicates }: ParsedFile,
): Pick<LoadedFile, 'format' | 'parsed'> {
  const isBelow = (path: KeyPath): boolean => path[0] === locale;
  return {
    format: {
      ...format,
      locate: (text, paths) =>
        format.locate(
          text,
          paths.map((path) => [locale, ...path]),
        ),
    },
    parsed: {
      entries: entries
        .filter(({ parents }) => isBelow(parents))
        .map((entry) => ({ ...entry, parents: entry.parents.slice(1) })),
      duplicates: duplicates
        .filter(({ path }) => isBelow(path) && path.length > 1)
        .map((it) => ({ ...it, path: it.path.slice(1) })),
    },
  };
}
