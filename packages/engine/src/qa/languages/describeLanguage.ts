import { scriptOf } from '../../locales/kinship.ts';
import { languageOf, normalizeLocale } from '../../locales/localeNames.ts';

export interface Language {
  /** As the project spells it. */
  locale: string;
  /** `pt` for `pt_BR`. */
  code: string;
  /** `pt-br` for `pt_BR`, and `zh-tw` for `zh-Hant-TW`. Without a region, the code. */
  regional: string;
  /** Undefined where it is not known. */
  script: string | undefined;
}

export function describeLanguage(locale: string): Language {
  const code = languageOf(locale);
  const region = /-([a-z]{2}|\d{3})(?=$|[-@])/.exec(normalizeLocale(locale))?.[1];
  return { locale, code, regional: region ? `${code}-${region}` : code, script: scriptOf(locale) };
}

/** Reads a table by locale, in which a region's entry comes before its language's. */
export function entryFor<Value>(table: ReadonlyMap<string, Value>, language: Language): Value | undefined {
  return table.get(language.regional) ?? table.get(language.code);
}
