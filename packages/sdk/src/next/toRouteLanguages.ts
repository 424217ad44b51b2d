import type { LanguageOption } from '../core/types.ts';
import { getDirection } from '../locale/getDirection.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';

/** Bundled messages come without names, and their code stands in. */
function nativeNameOf({ code, name, nativeName }: LanguageOption): string | undefined {
  if (name !== code || nativeName !== code.toUpperCase()) return nativeName;
  const tag = toIntlLocale(code);
  // A name is known only for a tag without extensions.
  const { baseName } = new Intl.Locale(tag);
  return new Intl.DisplayNames(tag, { type: 'language', fallback: 'none' }).of(baseName) ?? nativeName;
}

/** next-intl uses one spelling for addresses and for `Intl`, so a project's `pt_BR` is `pt-BR` here. */
export function toRouteLanguages(languages: readonly LanguageOption[]): LanguageOption[] {
  return languages
    .map((language) => ({
      ...language,
      code: toIntlLocale(language.code),
      nativeName: nativeNameOf(language),
      direction: language.direction ?? getDirection(language.code),
    }))
    .filter(({ code }, index, all) => all.findIndex((other) => other.code === code) === index);
}
