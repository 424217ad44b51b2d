import { languageTagOf } from '../locales/languageTagOf.ts';

const RIGHT_TO_LEFT = new Set([
  'Adlm',
  'Arab',
  'Aran',
  'Hebr',
  'Mand',
  'Nkoo',
  'Rohg',
  'Samr',
  'Syrc',
  'Thaa',
  'Yezi',
]);

/** By the script that the code names, or else the one that its language is mostly written in. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  const script = new Intl.Locale(languageTagOf(locale) ?? 'en').maximize().script;
  return RIGHT_TO_LEFT.has(script ?? '') ? 'rtl' : 'ltr';
}
