import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { withEntries } from '../../catalog/withEntries.ts';
import { languageOf } from '../../locales/localeNames.ts';
import type { Settings } from './readSettings.ts';

/** Only a fallback within a language counts: any other still shows users the wrong one. */
export function parentsOf(locale: string, sourceLocale: string, { fallbacks }: Settings): string[] {
  const language = languageOf(locale);
  // Without a default of the project's, Lingui takes the parent locales of CLDR, which has them for these.
  const implied = fallbacks && /^(?:en|es|pt)$/.test(language) ? [language] : [];
  const chain = [...(fallbacks?.get(locale) ?? []), ...(fallbacks?.get('default') ?? implied), sourceLocale];
  return chain.filter((parent) => parent !== locale && languageOf(parent) === language);
}

/** An empty source message is its own text, and an empty translation is none where a parent locale has one. */
export function applyFallbacks(
  files: readonly LoadedFile[],
  sourceLocale: string,
  settings: Settings,
  textsInCode: ReadonlyMap<string, string>,
): LoadedFile[] {
  const filled = files.map((file) => {
    if (file.locale !== sourceLocale) return file;
    const entries = file.parsed.entries.map((entry) =>
      entry.value === ''
        ? { ...entry, value: textsInCode.get(entry.name) || (entry.gettext?.id ?? entry.name) }
        : entry,
    );
    return withEntries(file, entries);
  });

  return filled.map((file) => {
    const parents = parentsOf(file.locale, sourceLocale, settings);
    const inherited = new Set(
      filled
        .filter(({ locale, namespace }) => parents.includes(locale) && namespace === file.namespace)
        .flatMap(({ parsed }) => parsed.entries.flatMap(({ name, value }) => (value ? name : []))),
    );
    return withEntries(
      file,
      file.parsed.entries.filter(({ name, value }) => value !== '' || !inherited.has(name)),
    );
  });
}
