import { HAN, isUnspaced, kindAt, SYMBOL } from './characterKinds.ts';

/** C++, C#, Disney+, Node.js, can't. Not Ctrl+S. */
const NAME_GOES_ON = /^(?:#|\+(?![\p{L}\d\uFFFC{])|\.[a-z]|['’]t\b)/u;
/** .NET, e-mail. */
const NAME_HAS_BEGUN = /(?:(?:^|\s)\.|(?<![\p{L}\d'’])[A-Za-z]-)$/u;
/** A dictionary needs only the neighbouring words. */
const REACH = 24;

let segmenter: Intl.Segmenter | undefined;

/** Whether a match is more than a piece of a longer name, or of a word in a script without spaces. */
export function standsAlone(text: string, start: number, end: number): boolean {
  const [first, last] = [kindAt(text, start), kindAt(text, end - 1)];
  if (isUnspaced(first) ? splitsWord(text, start, end - start) : !startsName(text, start, first))
    return false;
  if (isUnspaced(last)) return !splitsWord(text, end, end - start);
  if (last === SYMBOL) return text[end] !== text[end - 1] && !/^\p{LC}/u.test(text.charAt(end));
  return text[end] === ' ' || !NAME_GOES_ON.test(text.slice(end, end + 3));
}

function startsName(text: string, start: number, first: number): boolean {
  if (start === 0 || text[start - 1] === ' ') return true;
  const before = text.slice(Math.max(0, start - 3), start);
  if (first === SYMBOL) return !/[\p{LC}\d]$/u.test(before);
  return !NAME_HAS_BEGUN.test(before) && !/\p{LC}\.\p{Ll}$/u.test(before + text.charAt(start));
}

/** Two Chinese characters in a row are seldom an accident, and dictionaries cut compounds at will. */
function splitsWord(text: string, at: number, length: number): boolean {
  const kind = kindAt(text, at);
  if (kind !== kindAt(text, at - 1) || (kind === HAN && length > 1)) return false;
  const from = Math.max(0, at - REACH);
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return segmenter.segment(text.slice(from, at + REACH)).containing(at - from)?.index !== at - from;
}
