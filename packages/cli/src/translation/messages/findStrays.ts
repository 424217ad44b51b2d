import type { TextChange } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';

/** The removal of each translation whose key the source no longer has. None while the source is only partly known. */
export function findStrays({ strays, gap }: AppStrings, locales: readonly string[]): TextChange[] {
  if (gap) return [];
  return strays.flatMap(({ namespace, path, texts }) =>
    locales
      .filter((locale) => texts[locale] !== undefined)
      .map((locale) => ({ namespace, path, locale, text: null })),
  );
}
