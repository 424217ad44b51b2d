import { normalizeLocale } from './localeNames.ts';

/** Where a language is spoken whose code also reads as short for Galician, Brazil, Belgium or Cyprus. */
const HOME_REGIONS = new Map([
  ['be', ['by', 'lt', 'lv', 'pl', 'ru', 'ua']],
  ['br', ['fr']],
  ['cy', ['ar', 'gb', 'uk']],
  ['ga', ['gb', 'ie', 'uk']],
]);

/** Whether the region suggests that the texts are in another language than the code names, as in `ga-ES`. */
export function isDoubtfulCode(locale: string): boolean {
  const [language = '', ...subtags] = normalizeLocale(locale).split('-');
  const region = subtags.find((subtag) => subtag.length === 2);
  return region !== undefined && HOME_REGIONS.get(language)?.includes(region) === false;
}
