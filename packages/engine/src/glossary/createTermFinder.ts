import { HANGUL, kindAt } from './matching/characterKinds.ts';
import { foldText } from './matching/foldText.ts';
import type { Grammar } from './matching/Grammar.ts';
import { grammarOf } from './matching/grammars.ts';
import { Lexicon, type Word } from './matching/Lexicon.ts';
import { scanText } from './matching/scanText.ts';
import { hasCaseOf, hasDotsOf } from './matching/spelling.ts';
import { splitTerm } from './matching/splitTerm.ts';
import { standsAlone } from './matching/standsAlone.ts';
import type { TermFinder, TermMatch } from './types.ts';

interface Findable {
  term: string;
  caseSensitive: boolean;
}

/** Finds terms in their inflected forms too. A search costs the text's length, however many terms there are. */
export function createTermFinder<Term extends Findable>(
  terms: readonly Term[],
  locale: string,
): TermFinder<Term> {
  const grammar = grammarOf(locale);
  const lexicon = new Lexicon<Term>();
  for (const term of terms)
    for (const words of spellingsOf(term.term, grammar)) addWords(lexicon, words, grammar)?.terms.push(term);

  return (text) => {
    if (terms.length === 0) return [];
    const { text: folded, origins } = foldText(text);
    const matches: TermMatch<Term>[] = [];
    scanText(folded, lexicon, grammar, (word, from, to) => {
      const start = origins?.[from] ?? from;
      const end = origins?.[to] ?? to;
      if (end === start || !standsAlone(text, start, end)) return;
      const written = text.slice(start, end);
      for (const term of word.terms)
        if (term.caseSensitive ? hasCaseOf(term.term, written) : hasDotsOf(term.term, written))
          matches.push({ term, start, end });
    });
    return matches.length < 2 ? matches : keepLongest(matches, text);
  };
}

/** "Wi-Fi" is also written "WiFi". Korean, and languages with compounds, close up spaces too. */
function spellingsOf(term: string, { affixes }: Grammar): string[][] {
  const words = splitTerm(term);
  const mayJoin = affixes !== undefined || kindAt(term, 0) === HANGUL || !/\s/.test(term);
  return words.length > 1 && mayJoin ? [words, [words.join('')]] : [words];
}

function addWords<Term>(
  first: Lexicon<Term>,
  words: readonly string[],
  grammar: Grammar,
): Word<Term> | undefined {
  let last: Word<Term> | undefined;
  for (const word of words) {
    const { text } = foldText(word);
    if (text === '') continue;
    const lexicon = last ? (last.next ??= new Lexicon()) : first;
    last = lexicon.add(text, grammar, /^[A-Z]{2}$/.test(word));
  }
  return last;
}

/** Of two terms in one place, the one that is spelled more like the text wins: "Settings" over "Setting". */
function keepLongest<Term extends Findable>(matches: TermMatch<Term>[], text: string): TermMatch<Term>[] {
  if (matches.every(({ start }, index) => start >= (matches[index - 1]?.end ?? 0))) return matches;
  function likenessOf({ term: { term, caseSensitive }, start, end }: TermMatch<Term>): number {
    const written = text.slice(start, end);
    const [own, other] = [foldText(term).text, foldText(written).text];
    let shared = 0;
    while (shared < own.length && own[shared] === other[shared]) shared++;
    return (2 * shared - own.length) * 4 + (term === written ? 2 : 0) + (caseSensitive ? 1 : 0);
  }
  const taken = new Uint8Array(text.length);
  return matches
    .toSorted(
      (a, b) => b.end - b.start - (a.end - a.start) || a.start - b.start || likenessOf(b) - likenessOf(a),
    )
    .filter(({ start, end }) => !taken.subarray(start, end).includes(1) && taken.fill(1, start, end))
    .toSorted((a, b) => a.start - b.start);
}
