import { isLocaleName } from '../locales/localeNames.ts';

/** File names end in these far more often than apps are translated into the languages that they also name. */
const WORDS = /^(?:src|new|min|map|raw|doc|man|bin|men|sub|run|add|pro|lib|got|arg|win|mac|dev|tmp)$/;

/** Takes `app_pt_BR` or `messages.es-419` apart at the first place where the rest is a locale. */
export function splitLocaleSuffix(
  stem: string,
): { prefix: string; separator: string; locale: string } | undefined {
  for (const { 0: separator, index } of stem.matchAll(/(?<=.)[._-](?=[a-z]{2,3}(?:$|[-_]))/g)) {
    const locale = stem.slice(index + 1);
    // In `how_to_en`, the last name is no region of Tongan.
    if (/[-_]en$/.test(locale) || WORDS.test(locale.split(/[-_]/, 1).join(''))) continue;
    if (isLocaleName(locale)) return { prefix: stem.slice(0, index), separator, locale };
  }
  return undefined;
}
