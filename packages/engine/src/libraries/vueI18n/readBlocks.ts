import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { type Format, type KeyPath, type ParsedFile, pathOf } from '../../formats/Format.ts';
import { loadFormat } from '../../formats/registry.ts';
import type { CustomBlock, FileFacts } from '../../scanners/facts.ts';
import { decodeText } from '../../text/decodeText.ts';
import { positionAt } from '../../text/positions.ts';
import { dottedKeys } from './dottedKeys.ts';

export interface Blocks {
  /** One per component and locale, with the component's path as its namespace. */
  files: LoadedFile[];
  /** The components whose messages are global. */
  global: Set<string>;
  /** The components with blocks that cannot be checked, which may hold any key. */
  opaque: Set<string>;
  /** By component, the keys that the locale files have too. Either may be shown, so the block's are left out. */
  shadowed: Map<string, Set<string>>;
}

/** The `<i18n>` blocks of all components, for the locales that the app has. */
export async function readBlocks(
  modules: readonly FileFacts[],
  globalFiles: readonly LoadedFile[],
): Promise<Blocks> {
  const locales = new Set(globalFiles.map(({ locale }) => locale));
  let globalKeys: Set<string> | undefined;
  const found: Blocks = { files: [], global: new Set(), opaque: new Set(), shadowed: new Map() };
  for (const module of modules) {
    const blocks = module.blocks?.filter(({ name }) => name === 'i18n') ?? [];
    if (blocks.length === 0) continue;
    if (blocks.some(({ attributes }) => attributes.has('global'))) found.global.add(module.path);
    const read = await Promise.all(blocks.map((block) => readBlock(module, block)));
    const files = read.flatMap((it) => it ?? []);
    const isMerged = new Set(files.map(({ locale }) => locale)).size < files.length;
    const known = files.filter(({ locale }) => locales.has(locale));
    // A block may spell a locale as `en` where the files say `en-US`.
    if (read.includes(undefined) || isMerged || known.length < files.length) {
      found.opaque.add(module.path);
      continue;
    }
    const shared = (globalKeys ??= dottedKeys(globalFiles));
    found.shadowed.set(module.path, new Set([...dottedKeys(known)].filter((key) => shared.has(key))));
    for (const file of known) {
      const entries = file.parsed.entries.filter((entry) => !shared.has(pathOf(entry).join('.')));
      found.files.push({ ...file, parsed: { ...file.parsed, entries } });
    }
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
