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
  const [first = '', ...others] = segment.trim().split(/\s+/);
  if (first === '') return [];
  const places: Span[] = [];
  const space = /\s+/y;
  for (let start = text.indexOf(first); start !== -1; start = text.indexOf(first, start + 1)) {
    let end = start + first.length;
    const isWhole = others.every((word) => {
      space.lastIndex = end;
      if (!space.test(text) || !text.startsWith(word, space.lastIndex)) return false;
      end = space.lastIndex + word.length;
      return true;
    });
    if (isWhole) places.push({ start, end });
    if (isWhole && others.length > 0) start = end - 1;
  }
  const words = places.filter(({ start, end }) => !isInsideWord(text, start) && !isInsideWord(text, end));
  return (words.length > 0 ? words : places).slice(0, MAX_PLACES);
}
