import { languageOf } from '../locales/localeNames.ts';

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
/** As gettext names a script: `sr@latin`. */
const SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['arabic', 'Arab'],
]);

/** For a `lang` attribute: the code as BCP 47 has it, without what is malformed. */
export function languageTagOf(locale: string): string | undefined {
  const subtags = locale
    .split(/[-_@]/)
    .slice(1)
    .map((it) => SCRIPTS.get(it.toLowerCase()) ?? it);
  const script = subtags.find((it) => /^[a-z]{4}$/i.test(it));
  const region = subtags.find((it) => /^(?:[a-z]{2}|\d{3})$/i.test(it));
  const language = languageOf(locale);
  if (!/^[a-z]{2,3}$/.test(language)) return undefined;
  return String(new Intl.Locale(language, { ...(script && { script }), ...(region && { region }) }));
}

/** By the script that the code names, or else the one that its language is mostly written in. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  const script = new Intl.Locale(languageTagOf(locale) ?? 'en').maximize().script;
  return RIGHT_TO_LEFT.has(script ?? '') ? 'rtl' : 'ltr';
}
