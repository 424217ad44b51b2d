import { languageOf } from './localeNames.ts';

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
