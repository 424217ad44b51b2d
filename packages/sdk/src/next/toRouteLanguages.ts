import type { LanguageOption } from '../core/types.ts';
import { getDirection } from '../locale/getDirection.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';

/** next-intl uses one spelling for addresses and for `Intl`, so a project's `pt_BR` is `pt-BR` here. */
export function toRouteLanguages(languages: readonly LanguageOption[]): LanguageOption[] {
  return languages
    .map((language) => ({
      ...language,
      code: toIntlLocale(language.code),
      direction: language.direction ?? getDirection(language.code),
    }))
    .filter(({ code }, index, all) => all.findIndex((other) => other.code === code) === index);
}
