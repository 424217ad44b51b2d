import type { EditableText } from './openText.ts';

export interface Escaper {
  /** Writes as `\uXXXX` what the file has to, or is in the habit of. */
  escape(text: string): string;
  escapesSlashes: boolean;
}

/** No file should hold these raw: controls, line separators, the byte-order mark and halves of pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;

/** Python escapes all but ASCII, PHP slashes too, Go the brackets of HTML, and people what is invisible. */
export function createEscaper(sample: string, codePage: EditableText['codePage']): Escaper {
  const digits = new Set<string>();
  let escapesSlashes = false;
  for (const [whole, hex] of sample.matchAll(/\\(?:u([\da-fA-F]{4})|.)/g)) {
    if (hex) digits.add(hex);
    else if (whole === '\\/') escapesSlashes = true;
  }
  const raw = digits.size > 0 ? new Set(sample) : new Set<string>();
  const habitual = new Set(
    Array.from(digits, (hex) => String.fromCharCode(Number.parseInt(hex, 16))).filter((it) => !raw.has(it)),
  );
  const isAscii = [...habitual].some((it) => it > '\x7F' && /\p{L}/u.test(it)) && !/[^\0-\x7F]/.test(sample);
  const isUpperCase =
    [...digits].some((hex) => /[A-F]/.test(hex)) && ![...digits].some((hex) => /[a-f]/.test(hex));

  const needsEscape = (character: string): boolean =>
    habitual.has(character) ||
    UNPRINTABLE.test(character) ||
    (character > '\x7F' && (isAscii || codePage?.holds(character) === false));
  function spell(unit: string): string {
    const hex = unit.charCodeAt(0).toString(16).padStart(4, '0');
    return `\\u${isUpperCase ? hex.toUpperCase() : hex}`;
  }
  return {
    escape: (text) =>
      text.replaceAll(/[^\w \\"]/gu, (it) => (needsEscape(it) ? it.split('').map(spell).join('') : it)),
    escapesSlashes: escapesSlashes && !/(?<!\\)\//.test(sample),
  };
}
