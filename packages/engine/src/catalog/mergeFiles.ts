import { type Entry, pathOf } from '../formats/Format.ts';
import type { EntryPlace, LoadedFile } from './loadLocaleFiles.ts';
import { withEntries } from './withEntries.ts';

/** For a library that makes one set of messages of a locale's files, in which the last file wins. */
export function mergeFiles(files: readonly LoadedFile[]): LoadedFile[] {
  return [...new Set(files.map(({ locale }) => locale))].flatMap((locale) => {
    const own = files.filter((file) => file.locale === locale);
    const main = own.find(({ parsed }) => parsed.error) ?? own[0];
    if (!main) return [];
    const entries = new Map<string, Entry>();
    const borrowed = new Map<string, EntryPlace>();
    for (const file of main.parsed.error ? [] : own) {
      for (const entry of file.parsed.entries) {
        const path = pathOf(entry);
        entries.set(path.join('.'), entry);
        if (file !== main) borrowed.set(path.join('.'), { file, path });
      }
    }
    return { ...withEntries(main, [...entries.values()]), namespace: '', borrowed, mergedFrom: own };
  });
}
