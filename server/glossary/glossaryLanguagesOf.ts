import type { Language } from '../store/rows.ts';

/** A glossary may come before the first push, and is then taken to be English. */
export function glossaryLanguagesOf(languages: readonly Language[]): {
  sourceLocale: string;
  locales: string[];
} {
  return {
    sourceLocale: languages.find(({ isSource }) => isSource)?.code ?? 'en',
    locales: languages.filter(({ isSource, removedAt }) => !isSource && !removedAt).map(({ code }) => code),
  };
}
