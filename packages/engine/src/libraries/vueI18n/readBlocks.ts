import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import type { Format, KeyPath, ParsedFile } from '../../formats/Format.ts';
import { loadFormat } from '../../formats/registry.ts';
import type { CustomBlock, FileFacts } from '../../scanners/facts.ts';
import { decodeText } from '../../text/decodeText.ts';
import { positionAt } from '../../text/positions.ts';

export interface Blocks {
  /** One per component and locale, with the component's path as its namespace. */
  files: LoadedFile[];
  /** The components whose messages are global. */
  global: Set<string>;
  /** The components with blocks that cannot be checked, which may hold any key. */
  opaque: Set<string>;
}

/** The `<i18n>` blocks of all components, for the locales that the app has. */
export async function readBlocks(
  modules: readonly FileFacts[],
  locales: ReadonlySet<string>,
): Promise<Blocks> {
  const found: Blocks = { files: [], global: new Set(), opaque: new Set() };
  for (const module of modules) {
    const blocks = module.blocks?.filter(({ name }) => name === 'i18n') ?? [];
    if (blocks.length === 0) continue;
    if (blocks.some(({ attributes }) => attributes.has('global'))) found.global.add(module.path);
    const read = await Promise.all(blocks.map((block) => readBlock(module, block)));
    const files = read.flatMap((it) => it ?? []);
    const isMerged = new Set(files.map(({ locale }) => locale)).size < files.length;
    const known = files.filter(({ locale }) => locales.has(locale));
    // A block may spell a locale as `en` where the files say `en-US`.
    if (read.includes(undefined) || isMerged || known.length < files.length) found.opaque.add(module.path);
    else found.files.push(...known);
  }
  return found;
}

async function readBlock(
  { path, lineStarts }: FileFacts,
  block: CustomBlock,
): Promise<LoadedFile[] | undefined> {
  const format = await loadFormat(`block.${block.attributes.get('lang') || 'json'}`);
  if (!format || block.attributes.has('src')) return undefined;
  // The padding gives each key the line that it has in the component.
  const text = '\n'.repeat(positionAt(lineStarts, block.offset).line - 1) + block.text;
  const parsed = format.parse(text);
  if (parsed.error) return undefined;

  const file = { ...decodeText(new TextEncoder().encode(text)), path, namespace: path };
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
