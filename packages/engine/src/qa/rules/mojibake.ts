import { excerpt } from '../../text/phrasing.ts';
import { quoteAround } from '../wording/quoteAround.ts';
import type { QaRule } from './QaRule.ts';

/** What the bytes 0x80 to 0x9F are in Windows-1252. Above them, it agrees with Unicode. */
const WESTERN = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';
/** The bytes 0x80 to 0xBF in Windows-1251. */
const CYRILLIC = 'ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u0098™љ›њќћџ\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї';

const TRAIL = `[\\u0080-\\u00BF${WESTERN}]`;
const MISREAD = new RegExp(
  `(?:[Â-ß]${TRAIL}|[à-ï]${TRAIL}{2}|[ð-ô]${TRAIL}{3})+|(?:[РС][${CYRILLIC}]){3,}`,
  'g',
);
/** Alone, other sequences are also real text: the German "groß“", the Czech "váš…". */
const TELLING_ALONE = /^(?:[ÂÃÄÅð]|â|á[º»]|ï[»¼¿])/;
/** The Portuguese "IRMÃ»", the Swedish "PÅ…". */
const CAPITALS_BEFORE_MARK = /^\p{Lu}[ÃÄÅ][\u00A0»”“’…–—®™Šš]/u;
const LOST = /\uFFFD|(?<=\p{L})\?{2,}(?=\p{L})|(?<![?\p{L}])\?{3,} \?{2}/u;
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\\u[\da-fA-F]{4}/u;
const SUSPECT = new RegExp(
  `[Â-ôРС][\\u0080-\\u00BF${WESTERN}${CYRILLIC}]|[^\\t\\n\\r -\\[\\]-~\\u00A0-\\uFFFC]|\\?\\?`,
);

const utf8 = new TextDecoder();

export const mojibake: QaRule = {
  id: 'mojibake',
  check({ message: { text }, source }) {
    if (!SUSPECT.test(text)) return undefined;
    for (const { 0: run, index } of text.matchAll(MISREAD)) {
      const meant = decode(run);
      if (meant === undefined || source?.text.includes(run)) continue;
      const isAlone = Array.from(meant).length <= 1;
      if (
        isAlone &&
        (!TELLING_ALONE.test(run) || CAPITALS_BEFORE_MARK.test(text.slice(index - 1, index + 2)))
      )
        continue;
      return {
        severity: 'error',
        message: `The text was read in the wrong encoding: ${excerpt(run)} stands for ${excerpt(meant)}.`,
        fix: text.replaceAll(MISREAD, (it) => decode(it) ?? it),
      };
    }

    const lost = LOST.exec(text);
    if (lost && !source?.text.includes(lost[0]))
      return { severity: 'error', message: `A character was lost in ${quoteAround(text, lost.index)}.` };

    const [stray] = UNPRINTABLE.exec(text) ?? [];
    if (stray === undefined || source?.text.includes(stray)) return undefined;
    const code = stray.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return stray.length > 1
      ? { severity: 'warning', message: `The text has the escape "${stray}" in place of its character.` }
      : {
          severity: 'warning',
          message: `The text has the control character U+${code}.`,
          fix: text.replaceAll(stray, ''),
        };
  },
};

function decode(run: string): string | undefined {
  const isCyrillic = /^[РС]/.test(run);
  const bytes = Uint8Array.from(run, (character) => {
    const position = (isCyrillic ? CYRILLIC : WESTERN).indexOf(character);
    if (position !== -1) return 0x80 + position;
    return character.charCodeAt(0) - (isCyrillic ? 0x350 : 0);
  });
  const decoded = utf8.decode(bytes);
  return decoded.includes('\uFFFD') ? undefined : decoded;
}
