import type { Span } from './types.ts';

const MAX_PLACES = 20;
/** Scripts without spaces have no word edges to go by. */
const LETTER =
  /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}])[\p{L}\p{M}\p{N}]/u;

function isInsideWord(text: string, index: number): boolean {
  return LETTER.test(text.charAt(index - 1)) && LETTER.test(text.charAt(index));
}

/**
 * The places where a model's quotation stands. Any white space matches any other, as models do not keep line breaks
 * and no-break spaces. Whole words come first: "du" does not mean the start of "durch".
 */
export function findSegment(text: string, segment: string): Span[] {
  const wanted = segment.trim().replaceAll(/\s+/g, ' ');
  if (wanted === '') return [];
  const collapsed = text.replaceAll(/\s+/g, ' ');
  const origins = Array.from(text.matchAll(/\s+|\S/g), ({ index }) => index);
  const places: Span[] = [];
  for (let at = collapsed.indexOf(wanted); at !== -1; at = collapsed.indexOf(wanted, at + wanted.length))
    places.push({ start: origins[at] ?? 0, end: origins[at + wanted.length] ?? text.length });
  const words = places.filter(({ start, end }) => !isInsideWord(text, start) && !isInsideWord(text, end));
  return (words.length > 0 ? words : places).slice(0, MAX_PLACES);
}
