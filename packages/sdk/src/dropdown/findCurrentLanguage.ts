import type { LanguageOption } from '../core/types.ts';
import { matchLocale } from '../locale/matchLocale.ts';

/** The entry that a switcher marks: an app in `de-AT` shows the messages of `de`. */
export function findCurrentLanguage(
  locale: string,
  languages: readonly LanguageOption[],
): LanguageOption | undefined {
  const codes = languages.map(({ code }) => code);
  const current = matchLocale([locale], codes);
  return languages.find(({ code }) => code === current);
}
