import { type GlossaryTerm, translationFor } from '@localens/engine/glossary';

const MAX_PHRASE_BYTES = 1024;

export type Entry = [source: string, target: string];

/** DeepL takes no control characters, no line breaks of any kind and no space at either end. */
function cleanPhrase(text: string): string {
  return text.replaceAll(/\s*[\p{Cc}\u2028\u2029][\s\p{Cc}]*/gu, ' ').trim();
}

function isAllowed(phrase: string): boolean {
  return phrase !== '' && Buffer.byteLength(phrase) <= MAX_PHRASE_BYTES;
}

/** One locale's dictionary, in an order that does not depend on the terms'. */
export function entriesFor(terms: GlossaryTerm[], locale: string): { entries: Entry[]; omitted: string[] } {
  const entries = new Map<string, string>();
  const omitted: string[] = [];
  for (const term of terms) {
    const translation = term.doNotTranslate ? term.term : translationFor(term, locale)?.approved;
    if (!translation) continue;
    const [source, target] = [cleanPhrase(term.term), cleanPhrase(translation)];
    if (isAllowed(source) && isAllowed(target) && !entries.has(source)) entries.set(source, target);
    else omitted.push(term.term);
  }
  return { entries: [...entries].toSorted(([a], [b]) => (a < b ? -1 : 1)), omitted };
}
