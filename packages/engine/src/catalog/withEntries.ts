import type { Entry } from '../formats/Format.ts';
import type { LoadedFile } from './loadLocaleFiles.ts';

export function withEntries(file: LoadedFile, entries: Entry[]): LoadedFile {
  return { ...file, parsed: { ...file.parsed, entries } };
}
