import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import { EngineError } from '../EngineError.ts';
import { languageOf, normalizeLocale } from '../locales/localeNames.ts';
import { listOf } from '../text/phrasing.ts';

/** The configured locale, else the library's default, else English, else the one with the most keys. */
export function chooseSourceLocale(
  files: readonly LoadedFile[],
  configured: string | undefined,
  libraryDefaults: readonly string[],
): string {
  const sizes = new Map<string, number>();
  for (const { locale, parsed } of files) sizes.set(locale, (sizes.get(locale) ?? 0) + parsed.entries.length);
  const locales = [...sizes].toSorted((a, b) => b[1] - a[1]).map(([locale]) => locale);
  const exact = (wanted: string): string | undefined =>
    locales.find((locale) => normalizeLocale(locale) === normalizeLocale(wanted));
  const closest = (wanted: string): string | undefined =>
    exact(wanted) ??
    (normalizeLocale(wanted) === 'en' ? exact('en-US') : exact(languageOf(wanted))) ??
    locales.find((locale) => languageOf(locale) === languageOf(wanted));

  const found =
    configured === undefined
      ? ([...libraryDefaults, 'en'].map(closest).find(Boolean) ?? locales[0])
      : closest(configured);
  if (found) return found;
  throw new EngineError(
    'source-locale-not-found',
    `There is no file for the source language "${configured}". Set "sourceLanguage" to one of ${listOf(locales.toSorted())}.`,
  );
}
