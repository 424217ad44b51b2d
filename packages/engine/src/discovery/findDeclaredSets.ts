import type { FileSource } from '../sources/FileSource.ts';
import { readTexts } from '../sources/readTexts.ts';
import type { LocaleSet } from './findLocaleSets.ts';

type Reader = (
  source: FileSource,
  settings: { path: string; text: string },
  paths: readonly string[],
) => Promise<LocaleSet | undefined>;

const READERS: { file: RegExp; load(): Promise<Reader> }[] = [
  {
    file: /(?:^|\/)nuxt\.config\.[cm]?[jt]s$/,
    load: async () => (await import('../libraries/vueI18n/findNuxtFiles.ts')).findNuxtFiles,
  },
  {
    file: /\.inlang\/settings\.json$/,
    load: async () => (await import('../libraries/paraglide/findInlangFiles.ts')).findInlangFiles,
  },
];

/** The locale files that a library's own settings name, which then need not be named for their locales. */
export async function findDeclaredSets(source: FileSource, paths: readonly string[]): Promise<LocaleSet[]> {
  const sets: LocaleSet[] = [];
  for (const { file, load } of READERS) {
    const settings = paths.filter((path) => file.test(path)).toSorted((a, b) => a.length - b.length);
    for (const [path, text] of await readTexts(source, settings)) {
      const set = await (await load())(source, { path, text }, paths);
      // The settings above have taken in those of their layers.
      const isKnown = sets.some(({ files }) => files.some((it) => it.path === set?.files[0]?.path));
      if (set && !isKnown) sets.push(set);
    }
  }
  return sets;
}
