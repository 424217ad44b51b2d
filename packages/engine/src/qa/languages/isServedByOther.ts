import { languageOf } from '../../locales/localeNames.ts';
import { pluralCategories } from '../../locales/pluralCategories.ts';
import { visibleText } from '../../syntaxes/Message.ts';
import type { Choice } from '../../syntaxes/Syntax.ts';

/** Only fractions reach "other" in these, so a translator who leaves out "many" has written it there. */
const OTHER_IS_MANY = new Set(['be', 'pl', 'ru', 'uk']);
/** How "one" and "other" end, with a bar between them, where all counts above one share a form. */
const ONE_PLURAL = new Map<string, RegExp>([
  // Most masculine nouns: "1 zapis", "2 zapisa", "5 zapisa".
  ...['bs', 'hr', 'sr'].map((language) => [language, /[^aeiouаеиоу]\|.*[aа]$/] as const),
  // The genitive: "1 minuty", "2 minut", "5 minut". In Polish, also an adjective that names people.
  ['pl', /(\p{L}{3})y\|.*\1(?:ych)?$/u],
  ['ru', /(\p{L}{3})ы\|.*\1$/u],
  ['uk', /(\p{L}{3})и\|.*\1$/u],
  // The locative.
  ['sl', /[ai]h$/],
]);
const ENDING_LENGTH = 8;

/** Whether "other" reads right for every whole count whose own form the plural lacks. */
export function isServedByOther({ type, branches }: Choice, locale: string): boolean {
  if (type === 'select') return false;
  const language = languageOf(locale);
  const categories = pluralCategories(locale, type);
  if ([...branches.keys()].some((form) => !form.startsWith('=') && !categories?.has(form))) return false;
  const endOf = (form: string): string =>
    visibleText(branches.get(form) ?? [])
      .trimEnd()
      .slice(-ENDING_LENGTH);
  if (
    type === 'cardinal' &&
    branches.has('one') &&
    ONE_PLURAL.get(language)?.test(`${endOf('one')}|${endOf('other')}`)
  )
    return true;

  return [...(categories ?? [])].every(([form, counts]) => {
    if (branches.has(form) || counts.every((count) => branches.has(`=${count}`))) return true;
    if (type !== 'cardinal') return false;
    if (form === 'many') return OTHER_IS_MANY.has(language) && branches.has('few');
    // Beside the digits 0 and 2, Arabic takes the singular that it also has for 100, which is "other".
    if (language === 'ar') return form === 'zero' || form === 'two';
    // Hebrew has a dual for a few nouns only, and the plural is right beside a digit.
    return form === 'two' && language === 'he';
  });
}
