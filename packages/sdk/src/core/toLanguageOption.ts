import type { LanguageOption, ManifestLanguage } from './types.ts';

/** No field is `undefined`, which Next.js refuses in the props of a page. */
export function toLanguageOption(language: ManifestLanguage): LanguageOption {
  const { code, name, direction } = language;
  return {
    code,
    name: name ?? code,
    nativeName: language.nativeName ?? name ?? code.toUpperCase(),
    flagUrl: language.flagUrl ?? null,
    countryCode: language.countryCode ?? null,
    ...(direction && { direction }),
    isDefault: !!language.isSource,
  };
}
