const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

/** ASCII has 32 punctuation characters, so a set of them fits in one integer. By character code. */
export const PUNCTUATION_BITS = new Int32Array(256);
for (let bit = 0; bit < PUNCTUATION.length; bit++) PUNCTUATION_BITS[PUNCTUATION.charCodeAt(bit)] = 1 << bit;

export function punctuationIn(text: string): number {
  let found = 0;
  for (let at = 0; at < text.length; at++) found |= PUNCTUATION_BITS[text.charCodeAt(at)] ?? 0;
  return found;
}
