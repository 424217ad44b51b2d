import type { LocaleFile } from '../discovery/findLocaleSets.ts';
import type { Group } from '../formats/createTreeFormat.ts';
import type { FileOrigin, Format, KeyPath, Outline, Outliner, ParsedFile } from '../formats/Format.ts';
import { loadFormat } from '../formats/registry.ts';
import type { FileFacts } from '../scanners/facts.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { extensionOf } from '../sources/paths.ts';
import { type DecodedText, decodeText } from '../text/decodeText.ts';

export interface LoadedFile extends LocaleFile, FileOrigin, Pick<DecodedText, 'encoding'> {
  readText(): string;
  /** Set for a file that was read without decoding it, which `readText` would still have to do. */
  positionOf?: Outline['positionOf'];
  format: Format;
  parsed: ParsedFile;
  /** By name, the place of each entry that is written somewhere else than in this file. */
  borrowed?: ReadonlyMap<string, EntryPlace>;
  /** Set if each message is a record: the field that holds its text. */
  recordField?: string;
  /** Set if it stands for several files, of which the last wins. */
  mergedFrom?: readonly LoadedFile[];
  /** Set if its messages are only a part of the file at its path. */
  embedding?: Embedding;
}

/**
 * `root` leads to a locale's messages, in the tree of some code or of an `<i18n>` block.
 * `index` counts a component's blocks with content, and is undefined for one that is a file of its own.
 */
export type Embedding =
  | { root: KeyPath; readTree(text: string, origin: FileOrigin): Group }
  | { root: KeyPath; extension: string; index: number | undefined };

export type EntryPlace = { module: FileFacts; offset: number } | { file: LoadedFile; path: KeyPath };

const BATCH_SIZE = 50;
const UNREADABLE: ParsedFile = {
  entries: [],
  duplicates: [],
  error: { message: 'it cannot be opened', offset: 0 },
};

export async function loadLocaleFiles(
  source: FileSource,
  files: readonly LocaleFile[],
  onProgress: (done: number) => void,
): Promise<LoadedFile[]> {
  const loaded: LoadedFile[] = [];
  const outliners = new Map<string, Outliner | undefined>();
  for (let start = 0; start < files.length; start += BATCH_SIZE) {
    const batch = files.slice(start, start + BATCH_SIZE);
    const contents = await source.read(batch.map(({ path }) => path));
    for (const [index, file] of batch.entries()) {
      const format = await loadFormat(file.path);
      if (!format) continue;
      const bytes = contents[index];
      const group = `${extensionOf(file.path)} ${file.namespace}`;
      if (!outliners.has(group)) outliners.set(group, format.createOutliner?.());
      const outline = bytes && outliners.get(group)?.(bytes);
      const read = outline
        ? fromOutline(file, format, bytes, outline)
        : await parseFile(source, file, format, bytes);

      // A file whose name has no locale counts if it states one that has no other file.
      const locale = file.locale || read.parsed.locale;
      if (!locale || (!file.locale && files.some((other) => other.locale === locale))) continue;
      loaded.push({ ...read, locale });
      onProgress(loaded.length);
    }
  }
  return loaded;
}

function fromOutline(
  file: LocaleFile,
  format: Format,
  bytes: Uint8Array,
  { entries, positionOf }: Outline,
): LoadedFile {
  const readText = (): string => decodeText(bytes).text;
  return { ...file, encoding: 'UTF-8', readText, positionOf, format, parsed: { entries, duplicates: [] } };
}

async function parseFile(
  source: FileSource,
  file: LocaleFile,
  format: Format,
  bytes: Uint8Array | undefined,
): Promise<LoadedFile> {
  const { text, encoding } = (format.decode ?? decodeText)(bytes ?? new Uint8Array());
  const origin = { ...file, imports: await format.readImports?.(source, file.path, text) };
  const parsed = bytes ? format.parse(text, origin) : UNREADABLE;
  return { ...origin, encoding, readText: () => text, format, parsed };
}
