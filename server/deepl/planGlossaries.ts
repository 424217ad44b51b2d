import type { DeeplLanguage } from '#db/schema/index.ts';
import { hashJson } from '../hashJson.ts';
import type { Entry } from './entriesFor.ts';
import { deeplLanguageOf } from './languageCodes.ts';

const MAX_DICTIONARY_BYTES = 10_000_000;

export interface Wordlists {
  sourceLocale: string;
  targets: { locale: string; entries: Entry[] }[];
}

export interface Dictionary {
  source: string;
  target: string;
  entries: Entry[];
  digest: string;
}

export interface Plan {
  /** By variant. The main glossary comes first, as a free account may have no second one. */
  glossaries: Map<string, Dictionary[]>;
  languages: DeeplLanguage[];
}

export function pairOf({ source, target }: { source: string; target: string }): string {
  return `${source}>${target}`.toLowerCase();
}

function sizeOf(entries: Entry[]): number {
  return entries.reduce((bytes, entry) => bytes + Buffer.byteLength(`${entry.join('\t')}\n`), 0);
}

/**
 * A glossary has one dictionary for a language, whatever the region. So the language's first locale goes
 * into the main glossary, and a later one gets a glossary of its own unless an earlier one has the same entries.
 */
export function planGlossaries({ sourceLocale, targets }: Wordlists, supportedPairs: Set<string>): Plan {
  const source = deeplLanguageOf(sourceLocale);
  const glossaries = new Map<string, Dictionary[]>();

  function place(locale: string, dictionary: Dictionary): string {
    const { target, digest } = dictionary;
    for (const [variant, dictionaries] of glossaries)
      if (dictionaries.some((it) => it.target === target && it.digest === digest)) return variant;
    const variant = glossaries.get('')?.some((it) => it.target === target) ? locale : '';
    glossaries.set(variant, [...(glossaries.get(variant) ?? []), dictionary]);
    return variant;
  }

  const languages = targets.map(({ locale, entries }): DeeplLanguage => {
    const known = { locale, entryCount: entries.length };
    if (entries.length === 0) return { ...known, outcome: 'empty' };
    const target = deeplLanguageOf(locale);
    if (!source || !target || !supportedPairs.has(pairOf({ source, target })))
      return { ...known, outcome: 'unsupported' };
    if (sizeOf(entries) > MAX_DICTIONARY_BYTES) return { ...known, outcome: 'too_large' };
    const variant = place(locale, { source, target, entries, digest: hashJson(entries) });
    return { ...known, outcome: 'included', place: { variant, pair: pairOf({ source, target }) } };
  });
  return { glossaries, languages };
}
