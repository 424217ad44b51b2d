/** Stands for a value, or for anything else that is not the translator's wording. */
export const SLOT = '\uFFFC';
/** Stands for a tag that starts a new line. */
export const BREAK = '\u2029';

/** A message as a reader sees it, with one branch of each plural and select. */
export interface Phrase {
  text: string;
  /** The same, with a slot for each address, entity and piece of code too. */
  prose: string;
}

const MAY_HOLD_CODE = /[`<&@/\\_=]|\.[a-z]{2}/;
const CODE = new RegExp(
  [
    /`[^`]{1,500}`/,
    /<\/?[a-zA-Z][^<>]{0,500}>/,
    /&#?\w{1,30};/,
    /(?<=\])\([^\s()]{1,500}\)/,
    // An address, a path, a file name or an identifier, without the punctuation after it.
    /(?<![\w/\\@.~-])(?=[\w.~-]{0,64}(?::\/\/|[@_=\\]|\.[a-z]{2})|[.~]{0,2}\/\w)[\w/\\@.~-][!#-&*-;=?-Z\\^-z~\uFFFC]{0,500}(?<![.,:;!?])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export function phraseOf(text: string): Phrase {
  return { text, prose: MAY_HOLD_CODE.test(text) ? text.replaceAll(CODE, SLOT) : text };
}

/** What `prose` has slots for. */
export function findCode(text: string): { start: number; end: number }[] {
  if (!MAY_HOLD_CODE.test(text)) return [];
  return Array.from(text.matchAll(CODE), ({ 0: code, index }) => ({
    start: index,
    end: index + code.length,
  }));
}
