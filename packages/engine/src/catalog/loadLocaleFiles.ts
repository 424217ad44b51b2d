import type { LocaleFile } from '../discovery/findLocaleSets.ts';
import type { Format, ParsedFile } from '../formats/Format.ts';
import { loadFormat } from '../formats/registry.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { type DecodedText, decodeText } from '../text/decodeText.ts';

export interface LoadedFile extends LocaleFile, DecodedText {
  format: Format;
  parsed: ParsedFile;
}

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
      const decoded = decodeText(bytes ?? new Uint8Array());
      loaded.push({ ...file, ...decoded, format, parsed: bytes ? format.parse(decoded.text) : UNREADABLE });
      onProgress(loaded.length);
    }
  }
  return loaded;
}
