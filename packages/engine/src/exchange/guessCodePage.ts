import { languageOf } from '../locales/localeNames.ts';
import { decodeLoosely } from './decodeFile.ts';
import type { CodePage } from './vocabulary.ts';

const LANGUAGES_BY_CODE_PAGE: [CodePage, string][] = [
  ['windows-1250', 'pl cs sk hu sl hr bs ro sq'],
  ['windows-1251', 'ru uk be bg mk sr kk'],
  ['windows-1253', 'el'],
  ['windows-1254', 'tr az'],
  ['windows-1255', 'he'],
  ['windows-1256', 'ar fa ur'],
  ['windows-1257', 'et lv lt'],
  ['windows-1258', 'vi'],
  ['windows-874', 'th'],
  ['shift_jis', 'ja'],
  ['euc-kr', 'ko'],
  ['gb18030', 'zh'],
];
/** What a wrong code page makes of letters: symbols and capitals inside words, and unassigned bytes. */
const ODDITY = /[\u0080-\u009F\uFFFDŠšŸŽžƒ†‡ˆ‰§]|\p{L}[^\p{L}\p{ASCII}’…\s]\p{L}|\p{Ll}(?!\p{ASCII})\p{Lu}/gu;

/** A spreadsheet saves in the code page of its user's language, which is most likely one of the file's. */
export function guessCodePage(bytes: Uint8Array, locales: readonly string[]): CodePage {
  if (locales.some((locale) => /^zh[-_](?:tw|hk|mo|hant)/i.test(locale))) return 'big5';
  const languages = new Set(locales.map(languageOf));
  const own = LANGUAGES_BY_CODE_PAGE.find(([, all]) => all.split(' ').some((it) => languages.has(it)));
  if (own) return own[0];
  const odditiesIn = (encoding: CodePage): number =>
    decodeLoosely(encoding, bytes.subarray(0, 100_000)).match(ODDITY)?.length ?? 0;
  return odditiesIn('macintosh') < odditiesIn('windows-1252') ? 'macintosh' : 'windows-1252';
}
