import { languageOf, normalizeLocale, scriptOf } from '@localens/engine/strings';

/** Languages for which DeepL has another code than projects use. */
const CODES = new Map([
  ['no', 'nb'],
  ['iw', 'he'],
  ['in', 'id'],
  ['fil', 'tl'],
  ['ku', 'kmr'],
]);

const BRITISH_SPELLING = new Set(['gb', 'uk', 'ie', 'au', 'nz', 'za', 'in', 'sg']);
const LATIN_AMERICA = new Set('419 ar bo cl co cr cu do ec gt hn mx ni pa pe pr py sv us uy ve'.split(' '));

/**
 * The code without a variant, which glossaries and `source_lang` take. Whether DeepL knows it, its list of
 * languages tells. Undefined for a script that DeepL does not write the language in, such as `sr-Latn`.
 */
export function deeplLanguageOf(locale: string): string | undefined {
  const language = languageOf(locale);
  if (language !== 'zh' && scriptOf(locale) !== scriptOf(language)) return undefined;
  return CODES.get(language) ?? language;
}

/** The code for `target_lang`: the nearest variant that DeepL has. */
export function deeplTargetOf(locale: string): string | undefined {
  const language = deeplLanguageOf(locale);
  const subtags = normalizeLocale(locale).split('-').slice(1);
  const region = subtags.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag)) ?? '';
  switch (language) {
    case 'en':
      return BRITISH_SPELLING.has(region) ? 'en-GB' : 'en-US';
    case 'pt':
      // As in CLDR, Portuguese without a region is Brazil's.
      return region === '' || region === 'br' ? 'pt-BR' : 'pt-PT';
    case 'zh':
      return scriptOf(locale) === 'Hant' ? 'zh-HANT' : 'zh-HANS';
    case 'es':
      return LATIN_AMERICA.has(region) ? 'es-419' : 'es';
    case 'fr':
      return region === 'ca' ? 'fr-CA' : 'fr';
    case 'de':
      return region === 'ch' || region === 'li' ? 'de-CH' : 'de';
    default:
      return language;
  }
}
