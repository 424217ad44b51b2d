import type { LocaleFile } from '../discovery/findLocaleSets.ts';
import type { FileOrigin, Format, KeyPath, ParsedFile } from '../formats/Format.ts';
import { loadFormat } from '../formats/registry.ts';
import type { FileFacts } from '../scanners/facts.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { type DecodedText, decodeText } from '../text/decodeText.ts';

export interface LoadedFile extends LocaleFile, FileOrigin, DecodedText {
  format: Format;
  parsed: ParsedFile;
  /** By name, the place of each entry that is written somewhere else than in this file. */
  borrowed?: ReadonlyMap<string, EntryPlace>;
}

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
  for (let start = 0; start < files.length; start += BATCH_SIZE) {
    const batch = files.slice(start, start + BATCH_SIZE);
    const contents = await source.read(batch.map(({ path }) => path));
    for (const [index, file] of batch.entries()) {
      const format = await loadFormat(file.path);
      if (!format) continue;
      const bytes = contents[index];
      const decoded = (format.decode ?? decodeText)(bytes ?? new Uint8Array());
      const origin = { ...file, imports: await format.readImports?.(source, file.path, decoded.text) };
      const parsed = bytes ? format.parse(decoded.text, origin) : UNREADABLE;
      // A file whose name has no locale counts if it states one that has no other file.
      const locale = file.locale || parsed.locale;
      if (!locale || (!file.locale && files.some((other) => other.locale === locale))) continue;
      loaded.push({ ...origin, ...decoded, locale, format, parsed });
      onProgress(loaded.length);
    }
  }
  return loaded;
}
