import { languageTagOf } from './languageTagOf.ts';
import { intlTagOf, languageOf } from './localeNames.ts';

/** Languages so close that whole sentences can be spelled alike. */
const CLOSE_LANGUAGES = [
  ['da', 'nb', 'nn', 'no'],
  ['bs', 'cnr', 'hr', 'sr'],
  ['cs', 'sk'],
  ['es', 'gl', 'ast'],
  ['gl', 'pt'],
  ['id', 'ms'],
  ['yue', 'zh'],
  ['en', 'pcm', 'sco'],
];

export function areClose(a: string, b: string): boolean {
  return CLOSE_LANGUAGES.some((group) => group.includes(languageOf(a)) && group.includes(languageOf(b)));
}

/** An ISO 15924 code such as `Latn`, or undefined for a language that `Intl` does not know. */
export function scriptOf(locale: string): string | undefined {
  const tag = intlTagOf(locale) && languageTagOf(locale);
  return tag && new Intl.Locale(tag).maximize().script;
}

/** Whether readers of one can be shown the other: `en-GB` and `en-US`, but not `zh-TW` and `zh-CN`. */
export function areVariants(a: string, b: string): boolean {
  const language = (locale: string): string => languageOf(locale).replace(/^no$/, 'nb');
  return language(a) === language(b) && scriptOf(a) === scriptOf(b);
}
