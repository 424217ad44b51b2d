export interface WrittenNumber {
  /** As the text has it. */
  written: string;
  /** Its groups of digits, in ASCII: `1`, `000` and `5` for "1,000.5". */
  groups: string[];
  /** It is a part of a name, as in "H264" and "2FA". */
  isInName: boolean;
  /** The text right after it. */
  next: string;
}

const NUMBER = /\p{Nd}+(?:(?:[.,٫٬'’]|[ \u00A0\u202F\u2009](?=\p{Nd}{3}(?!\p{Nd})))\p{Nd}+)*/gu;
const DIGIT = /\p{Nd}/u;

export function numbersIn(text: string): WrittenNumber[] {
  return Array.from(text.matchAll(NUMBER), ({ 0: written, index }) => {
    const next = text.slice(index + written.length, index + written.length + 12);
    return {
      written,
      groups: written.split(/\P{Nd}/u).map((group) => group.replaceAll(/\D/gu, asciiDigitOf)),
      isInName:
        /(?:[A-Za-z]-?|[^\P{Cc}\s])$/u.test(text.slice(Math.max(0, index - 2), index)) ||
        /^[A-Z]{1,2}\b(?<!B)/.test(next),
      next,
    };
  });
}

/** Unicode lists each script's digits in a row from zero. */
function asciiDigitOf(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
