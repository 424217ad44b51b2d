import { localeOfLabel } from '@localens/engine/exchange';
import { languageOf, normalizeLocale } from '@localens/engine/strings';

/** `de`, `German` and `Deutsch` all name `de-AT` too, while `de-AT` names only itself. */
export function isExcluded(locale: string, excluded: readonly string[] = []): boolean {
  const names = [normalizeLocale(locale), languageOf(locale)];
  return excluded.some((label) =>
    [label, localeOfLabel(label, []) ?? label].some((code) => names.includes(normalizeLocale(code))),
  );
}
