import { loadLocaleFiles } from '../catalog/loadLocaleFiles.ts';
import { pathOf } from '../formats/Format.ts';
import { languageOf } from '../locales/localeNames.ts';
import type { FileFacts } from '../scanners/facts.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, nameOf } from '../sources/paths.ts';
import { isCustomaryFolder, type LocaleFile, type LocaleSet } from './findLocaleSets.ts';

export interface ChosenFiles {
  main: LocaleSet;
  files: LocaleFile[];
}

/**
 * Picks among one app's ranked sets. The likeliest stands unless the code barely mentions its keys.
 * Folders of the same name, one beside each feature, are taken together.
 */
export async function chooseLocaleSet(
  source: FileSource,
  ranked: readonly [LocaleSet, ...LocaleSet[]],
  modules: readonly FileFacts[],
): Promise<ChosenFiles> {
  let [main] = ranked;
  if (ranked.length > 1) {
    const strings = new Set(modules.flatMap((module) => module.strings));
    const mentions = await Promise.all(ranked.map((set) => countMentions(source, set, strings)));
    main = ranked[mentions.findIndex((count) => count * 10 >= Math.max(...mentions))] ?? main;
  }

  const layoutOf = (set: LocaleSet): string =>
    set.pattern.slice(folderOf(set.folder).length).replace(/^\//, '');
  const siblings = ranked.filter((set) => isCustomaryFolder(set.folder) && layoutOf(set) === layoutOf(main));
  if (siblings.length < 2) return { main, files: main.files };

  const files = new Map<string, LocaleFile>();
  for (const set of new Set([main, ...siblings])) {
    for (const file of set.files) {
      const namespace = file.namespace || nameOf(folderOf(set.folder)) || nameOf(set.folder);
      const slot = `${file.locale}/${namespace}`;
      if (!files.has(slot)) files.set(slot, { ...file, namespace });
    }
  }
  return { main, files: [...files.values()] };
}

async function countMentions(
  source: FileSource,
  set: LocaleSet,
  strings: ReadonlySet<string>,
): Promise<number> {
  const sample = set.files.find(({ locale }) => languageOf(locale) === 'en') ?? set.files[0];
  const files = set.files.filter(({ locale }) => locale === sample?.locale);
  let count = 0;
  for (const { parsed } of await loadLocaleFiles(source, files, () => {})) {
    const { entries, error } = parsed;
    // A broken file must be reported, not passed over for a decoy.
    if (error && isCustomaryFolder(set.folder) && languageOf(sample?.locale ?? '') === 'en') return Infinity;
    count += entries.filter((entry) =>
      [entry.name, pathOf(entry).join('.'), entry.parents.join('.') || entry.name].some((name) =>
        strings.has(name),
      ),
    ).length;
  }
  return count;
}
