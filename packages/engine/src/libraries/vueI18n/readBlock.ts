import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import type { Format, KeyPath, ParsedFile } from '../../formats/Format.ts';
import { candidatesFor } from '../../formats/module/readImports.ts';
import { loadFormat } from '../../formats/registry.ts';
import type { CustomBlock, FileFacts } from '../../scanners/facts.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { extensionOf } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { positionAt } from '../../text/positions.ts';

/** The bundler plugins read JSON leniently, and a setting decides the language of a block that names none. */
const LANGUAGES = new Map([
  ['', ['.json', '.json5', '.yaml']],
  ['.json', ['.json', '.json5']],
]);

/** A file for each locale of an `<i18n>` block. One that does not parse has no locale, unless the block names it. */
export async function readBlock(
  source: FileSource,
  module: FileFacts,
  block: CustomBlock,
): Promise<LoadedFile[] | undefined> {
  const src = block.attributes.get('src');
  const { line, column } = positionAt(module.lineStarts, block.offset);
  // The padding gives each key the line that it has in the component.
  const padding = '\n'.repeat(line - 1) + (/^ *\{/.test(block.text) ? ' '.repeat(column - 1) : '');
  const [found] = src
    ? await readSrc(source, src, module.path)
    : [[module.path, padding + block.text] as const];
  if (!found) return undefined;
  const [path, text] = found;
  if (text.trim() === '') return [];

  const lang = block.attributes.get('lang');
  const extension = src ? extensionOf(src) : lang ? `.${lang}` : '';
  let read: (Pick<LoadedFile, 'format' | 'parsed'> & { extension: string }) | undefined;
  for (const candidate of LANGUAGES.get(extension) ?? [extension]) {
    const isFallback = read !== undefined;
    // YAML would take much of what is broken JSON.
    if (isFallback && candidate === '.yaml' && text.trimStart().startsWith('{')) break;
    const format = await loadFormat(`block${candidate}`);
    if (!format) return undefined;
    const parsed = format.parse(text);
    if (!isFallback || !parsed.error) read = { format, parsed, extension: candidate };
    if (!parsed.error) break;
  }
  if (!read) return undefined;

  const { format, parsed } = read;
  const file = { readText: () => text, encoding: 'UTF-8' as const, path, namespace: '' };
  const locale = block.attributes.get('locale') ?? '';
  const index = module.blocks?.filter((it) => it.name === 'i18n' && it.text.trim()).indexOf(block);
  const place = { extension: read.extension, index: src ? undefined : index };
  if (locale || parsed.error) return [{ ...file, locale, format, parsed, embedding: { ...place, root: [] } }];
  const locales = new Set(parsed.entries.flatMap(({ parents }) => parents.slice(0, 1)));
  return Array.from(locales, (code) => ({
    ...file,
    locale: code,
    embedding: { ...place, root: [code] },
    ...below(code, format, parsed),
  }));
}

/** Resolved like an import, whatever its extension. */
function readSrc(source: FileSource, src: string, component: string): Promise<Map<string, string>> {
  const extension = extensionOf(src);
  const candidates = candidatesFor(`${src.slice(0, src.length - extension.length)}.json`, component);
  return readTexts(
    source,
    candidates.map((path) => path.replace(/\.json$/, extension)),
  );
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
