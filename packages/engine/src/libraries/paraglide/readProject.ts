import { parseLeniently } from '../../formats/json/parseLeniently.ts';
import { folderOf, isInside } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';

export interface InlangProject {
  baseLocale: string | undefined;
  /** Empty if they are not known. */
  locales: string[];
  /** The plugin that reads the files decides their syntax. */
  plugin: 'inlang' | 'icu' | 'i18next';
}

const SETTINGS = /(?:^|\/)(?:[^/]+\.inlang\/settings|project\.inlang)\.json$/;

/** Reads the `project.inlang/settings.json` that lies closest above the locale files. */
export async function readProject({ source, paths, files }: LibraryContext): Promise<InlangProject> {
  const homeOf = (path: string): string => folderOf(path.replace(/\/settings\.json$/, ''));
  const all = paths.filter((path) => SETTINGS.test(path));
  const above = all
    .filter((path) => isInside(files[0]?.path ?? '', homeOf(path)))
    .toSorted((a, b) => b.length - a.length);
  const [text = '{}'] = (await readTexts(source, [...above, ...all].slice(0, 1))).values();
  const settings = parseLeniently(text);

  // Version 1 calls a locale a language tag.
  const baseLocale = settings.baseLocale ?? settings.sourceLanguageTag;
  const locales = settings.locales ?? settings.languageTags;
  const plugins = 'plugin.inlang.messageFormat' in settings ? '' : Object.keys(settings).join();
  return {
    baseLocale: typeof baseLocale === 'string' ? baseLocale : undefined,
    locales: Array.isArray(locales) ? locales.filter((locale) => typeof locale === 'string') : [],
    plugin: /icu|nextIntl/.test(plugins) ? 'icu' : plugins.includes('i18next') ? 'i18next' : 'inlang',
  };
}
