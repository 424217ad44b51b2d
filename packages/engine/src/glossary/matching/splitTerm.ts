import { isUnspaced, kindAt, SYMBOL } from './characterKinds.ts';

/** A hyphen at a word's edge is a part of it, as in "--force". */
const GAP = /\s+|(?<=[^\s-])[-‐‑־](?=[^\s-])|(?<=.)・(?=.)/;

/** A term's words. "API密钥" has two, as some put a space between them. */
export function splitTerm(term: string): string[] {
  return term.split(GAP).filter(Boolean).flatMap(splitAtScripts);
}

function splitAtScripts(word: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 1; at < word.length; at++) {
    const [before, after] = [kindAt(word, at - 1), kindAt(word, at)];
    if (before === SYMBOL || after === SYMBOL || isUnspaced(before) === isUnspaced(after)) continue;
    parts.push(word.slice(start, at));
    start = at;
  }
  return [...parts, word.slice(start)];
}
