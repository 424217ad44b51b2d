import { type Entry, pathOf } from '../formats/Format.ts';
import { languageOf, normalizeLocale } from '../locales/localeNames.ts';
import type { EntryPlace, LoadedFile } from './loadLocaleFiles.ts';

/** A source message that is written outside the source locale's files, such as in the code. */
export interface BorrowedMessage {
  name: string;
  text: string;
  at: EntryPlace;
}

/** The locale of the files that stands for a wanted one: `en-US` for `en`, but not `en-GB` beside `en`. */
export function findLocale(files: readonly LoadedFile[], wanted: string): string | undefined {
  const spellings = [wanted, languageOf(wanted), `${wanted}-${wanted === 'en' ? 'us' : wanted}`];
  return spellings
    .map((spelling) => files.find(({ locale }) => normalizeLocale(locale) === normalizeLocale(spelling)))
    .find(Boolean)?.locale;
}

/** Adds the messages that the source locale lacks, making up a file for it where it has none. */
export function borrowSource(
  files: readonly LoadedFile[],
  locale: string,
  messages: readonly BorrowedMessage[],
): LoadedFile[] {
  const [model] = files;
  if (!model) return [];
  const sources = files.filter((file) => file.locale === locale);
  if (sources.some(({ parsed }) => parsed.error)) return [...files];
  const namesIn = (file: LoadedFile): string[] => file.parsed.entries.map((entry) => pathOf(entry).join('.'));
  const taken = new Set(sources.flatMap(namesIn));
  const namespaces = new Map(files.flatMap((file) => namesIn(file).map((name) => [name, file.namespace])));

  const extended = new Map<string, { entries: Entry[]; borrowed: Map<string, EntryPlace>; path: string }>();
  const parents: string[] = [];
  for (const { name, text, at } of messages) {
    if (taken.has(name)) continue;
    taken.add(name);
    const namespace = namespaces.get(name) ?? model.namespace;
    const path = 'module' in at ? at.module.path : at.file.path;
    const added = extended.get(namespace) ?? { entries: [] as Entry[], borrowed: new Map(), path };
    extended.set(namespace, added);
    added.entries.push({ parents, name, value: text });
    added.borrowed.set(name, at);
  }

  const restated = Array.from(extended, ([namespace, { entries, borrowed, path }]): LoadedFile => {
    const own = sources.find((file) => file.namespace === namespace);
    const parsed = { duplicates: [], ...own?.parsed, entries: [...(own?.parsed.entries ?? []), ...entries] };
    const blank = {
      path,
      locale,
      namespace,
      readText: () => '',
      encoding: 'UTF-8' as const,
      format: model.format,
    };
    return { ...blank, ...own, parsed, borrowed };
  });
  return [...restated, ...files.filter((file) => file.locale !== locale || !extended.has(file.namespace))];
}
