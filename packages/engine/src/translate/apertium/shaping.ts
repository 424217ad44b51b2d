import { type MarkedToken, parseMarked, printMarked, proseOf } from '../marked.ts';
import type { MarkedText } from '../types.ts';

const STAND_IN = /xq(\d+)q/gi;
const UNKNOWN_WORD_SIGN = /[*#@](?=[\p{L}\p{N}])|(?<=\p{L})#/gu;
const BEFORE_LOWER_CASE = /(<x\d+\/>|(?<!\p{L})\p{Lu}\p{L}*)(?:<\/g\d+>)* (?=\p{Ll})/gu;
const CAPITALISED = /(?<=(<x\d+\/>|\p{L}{1,50})(?:<\/g\d+>)* )\p{Lu}\p{Ll}*(?!\p{L})/gu;
const FIRST_LETTER = /^((?:<g\d+>|&\w+;|[^\p{L}\p{N}<&])*)(\p{L})/u;

/** Whether a word or another `<x1/>` touches a mark on this side. */
function isGlued(neighbour: MarkedToken | undefined, side: 'before' | 'after'): boolean {
  if (typeof neighbour !== 'string') return neighbour?.kind === 'empty';
  return (side === 'before' ? /[\p{L}\p{N}]$/u : /^[\p{L}\p{N}]/u).test(neighbour);
}

/**
 * A line of HTML for Apertium. It looks through tags as if they were spaces, so each `<x1/>` becomes a word that
 * it does not know, which holds its place in the grammar.
 */
export function toApertium(text: MarkedText): string {
  return printMarked(
    parseMarked(text).map((token, index, all) => {
      // When it reorders words it reuses the gaps between them, so an empty one before a comma would join two.
      if (typeof token === 'string')
        return token.replaceAll(/(?<=\p{L})’(?=\p{L})/gu, "'").replaceAll(/(?<=\p{L}), /gu, ' , ');
      if (token.kind !== 'empty') return token;
      const [before, after] = [isGlued(all[index - 1], 'before'), isGlued(all[index + 1], 'after')];
      return `${before ? ' ' : ''}xq${token.id.slice(1)}q${after ? ' ' : ''}`;
    }),
  );
}

/** Apertium's reply to `toApertium(source)`, with the marks, spacing and first capital of the source. */
export function fromApertium(reply: string, source: MarkedText): MarkedText {
  const prose = proseOf(source);
  let text = printMarked(parseMarked(reply))
    .replaceAll(UNKNOWN_WORD_SIGN, (sign) => (prose.includes(sign) ? sign : ''))
    .replaceAll(STAND_IN, '<x$1/>');
  // A word that has no translation, such as "do" or "it", leaves its space behind.
  if (!source.includes('  ')) text = text.replaceAll(/ {2,}/g, ' ');
  if (!/<g\d+> | <\/g/.test(source))
    text = text.replaceAll(/ ?((?:<g\d+>)+) /g, ' $1').replaceAll(/ ((?:<\/g\d+>)+) ?/g, '$1 ');
  text = text.replaceAll(/ [.,)]|\( /g, (pair) => (source.includes(pair) ? pair : pair.trim()));

  const tokens = parseMarked(source);
  for (const [index, token] of tokens.entries()) {
    if (typeof token === 'string' || token.kind !== 'empty') continue;
    const mark = printMarked([token]);
    if (isGlued(tokens[index - 1], 'before')) text = text.replace(` ${mark}`, mark);
    if (isGlued(tokens[index + 1], 'after')) text = text.replace(`${mark} `, mark);
  }
  return casedLike(source, withoutStrayCapitals(source, text.trim()));
}

/** Where a sentence starts with a word that it does not know, Apertium capitalises the next one. */
function withoutStrayCapitals(source: MarkedText, text: MarkedText): MarkedText {
  const beforeLowerCase = new Set(Array.from(source.matchAll(BEFORE_LOWER_CASE), ([, word]) => word));
  return text.replaceAll(CAPITALISED, (word, before: string) =>
    beforeLowerCase.has(before) && !source.includes(word) ? word.toLowerCase() : word,
  );
}

function casedLike(source: MarkedText, text: MarkedText): MarkedText {
  // A word that moves before the opening placeholder now starts the sentence.
  const model = source.startsWith('<x') ? 'A' : FIRST_LETTER.exec(source)?.[2];
  if (model === undefined || !/\p{LC}/u.test(model)) return text;
  const isLower = /\p{Ll}/u.test(model);
  return text.replace(FIRST_LETTER, (whole, lead: string, letter: string) => {
    // An abbreviation that moved to the front keeps its capitals.
    if (isLower && /\p{Lu}/u.test(text.charAt(whole.length))) return whole;
    return lead + (isLower ? letter.toLowerCase() : letter.toUpperCase());
  });
}
