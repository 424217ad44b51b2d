/** A word ends where the kind changes, as in "GitHub에서". */
export const SYMBOL = 1;
const LETTER = 2;
export const HANGUL = 3;
const ABJAD = 4;
/** From here on, scripts put no spaces between words. */
export const HAN = 5;
const HIRAGANA = 6;
const KATAKANA = 7;
const SOUTHEAST_ASIAN = 8;

const PATTERNS: [number, RegExp][] = [
  [SYMBOL, /[^\p{L}\p{M}\p{Nd}_]/u],
  [HANGUL, /\p{sc=Hangul}/u],
  [ABJAD, /[\p{sc=Arabic}\p{sc=Hebrew}]/u],
  [HAN, /\p{sc=Han}/u],
  [HIRAGANA, /\p{sc=Hiragana}/u],
  [KATAKANA, /[\p{sc=Katakana}ー]/u],
  [SOUTHEAST_ASIAN, /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u],
];
const kinds = new Uint8Array(0x10000);

/** Beyond either end of the text there are symbols. */
export function kindAt(text: string, at: number): number {
  if (at < 0 || at >= text.length) return SYMBOL;
  const code = text.charCodeAt(at);
  return kinds[code] || (kinds[code] = PATTERNS.find(([, it]) => it.test(text.charAt(at)))?.[0] ?? LETTER);
}

export function isUnspaced(kind: number): boolean {
  return kind >= HAN;
}

/** The end of the run of one kind that holds the character at `at`. */
export function endOfRun(text: string, at: number): number {
  const kind = kindAt(text, at);
  let end = at + 1;
  while (end < text.length && kindAt(text, end) === kind) end++;
  return end;
}
