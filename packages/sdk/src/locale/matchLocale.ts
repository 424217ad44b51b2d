import { findLocale } from './findLocale.ts';
import { normalizeLocale } from './normalizeLocale.ts';

/** The variant that most other regions of a language read best: Australia takes British English. */
const SHARED_VARIANT = /^(en-gb|es-419|pt-pt|zh-(hant-)?hk)$/;

/** The best of `available` for the wanted codes, which come in order of preference. */
export function matchLocale(wanted: readonly string[], available: readonly string[]): string | null {
  let inOtherScript: string | undefined;
  for (const code of wanted) {
    const exact = findLocale(code, available);
    if (exact) return exact;

    const [language, script, region] = expand(code);
    const homeRegion = expand(`${language}-${script}`)[2];
    let best: string | undefined;
    let bestScore = 0;
    for (const candidate of available) {
      const [otherLanguage, otherScript, otherRegion] = expand(candidate);
      if (otherLanguage !== language) continue;
      inOtherScript ??= candidate;
      if (otherScript !== script) continue;
      const isShared = region !== homeRegion && SHARED_VARIANT.test(normalizeLocale(candidate));
      const closeness = otherRegion === region ? 4 : isShared ? 3 : otherRegion === homeRegion ? 2 : 1;
      // Of two that are as close, the shorter code is the more general.
      const score = closeness + 1 / candidate.length;
      if (score > bestScore) [best, bestScore] = [candidate, score];
    }
    if (best) return best;
  }
  return inOtherScript ?? null;
}

/** Language, script and region, with the likely ones filled in: `zh-TW` is written in `Hant`. */
function expand(code: string): (string | undefined)[] {
  const tag = normalizeLocale(code).replace(/^no\b/, 'nb');
  try {
    const { language, script, region } = new Intl.Locale(tag).maximize();
    return [language, script, region];
  } catch {
    // The code is malformed, or this is Hermes, which has no Intl.Locale.
    return [tag.split(/\W/)[0], /^zh.*-(hant|tw|hk|mo)/.test(tag) ? 'Hant' : ''];
  }
}
