import type { SuggestedTranslation, TermEvidence } from '@localens/engine/terms';

const MAX_EXAMPLES = 6;
const MAX_SOURCES = 10;
const MAX_SUGGESTIONS = 5;

/** Takes from each list in turn, so that each site and repository is heard. */
function interleave<Item>(lists: readonly Item[][]): Item[] {
  const longest = Math.max(...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, at) => lists.flatMap((list) => list.slice(at, at + 1))).flat();
}

function mergeSuggestions(sightings: readonly TermEvidence[]): TermEvidence['suggestions'] {
  const byLocale = new Map<string, Map<string, SuggestedTranslation>>();
  for (const [locale, suggested] of sightings.flatMap(({ suggestions }) => Object.entries(suggestions))) {
    const ways = byLocale.get(locale) ?? new Map<string, SuggestedTranslation>();
    byLocale.set(locale, ways);
    for (const { text, count } of suggested) {
      const known = ways.get(text.toLowerCase());
      ways.set(text.toLowerCase(), { text: known?.text ?? text, count: count + (known?.count ?? 0) });
    }
  }
  return Object.fromEntries(
    Array.from(byLocale, ([locale, ways]) => [
      locale,
      [...ways.values()].toSorted((a, b) => b.count - a.count).slice(0, MAX_SUGGESTIONS),
    ]),
  );
}

/** What all sites and repositories together show of a term. Null for one that no analysis saw. */
export function mergeEvidence(sightings: Record<string, TermEvidence>): TermEvidence | null {
  const all = Object.values(sightings).toSorted((a, b) => b.frequency - a.frequency);
  if (!all[0]) return null;
  const examples = Map.groupBy(interleave(all.map((it) => it.examples)), ({ text }) => text);
  return {
    kind: all[0].kind,
    frequency: all.reduce((sum, { frequency }) => sum + frequency, 0),
    examples: [...examples.values()].flatMap((same) => same.slice(0, 1)).slice(0, MAX_EXAMPLES),
    sources: [...new Set(interleave(all.map(({ sources }) => sources)))].slice(0, MAX_SOURCES),
    sourceCount: all.reduce((sum, { sourceCount }) => sum + sourceCount, 0),
    suggestions: mergeSuggestions(all),
  };
}
