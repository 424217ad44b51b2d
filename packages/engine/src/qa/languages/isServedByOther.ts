import { languageOf } from '../../locales/localeNames.ts';
import { pluralCategories } from '../../locales/pluralCategories.ts';
import { visibleText } from '../../syntaxes/Message.ts';
import type { Choice } from '../../syntaxes/Syntax.ts';

/** Only fractions reach "other" in these, so a translator who leaves out "many" has written it there. */
const OTHER_IS_MANY = new Set(['be', 'pl', 'ru', 'uk']);
/** In these, most masculine nouns have one form for both: "1 zapis", "2 zapisa", "5 zapisa". */
const SHARES_GENITIVE = new Set(['bs', 'hr', 'sr']);

/** Whether "other" reads right for every whole count whose own form the plural lacks. */
export function isServedByOther({ type, branches }: Choice, locale: string): boolean {
  if (type === 'select') return false;
  const language = languageOf(locale);
  const categories = pluralCategories(locale, type);
  if ([...branches.keys()].some((form) => !form.startsWith('=') && !categories?.has(form))) return false;
  const endOf = (form: string): string =>
    visibleText(branches.get(form) ?? [])
      .trimEnd()
      .slice(-1);

  return [...(categories ?? [])].every(([form, counts]) => {
    if (branches.has(form) || counts.every((count) => branches.has(`=${count}`))) return true;
    if (type !== 'cardinal') return false;
    // A Polish adjective that names people has one plural: "2 odwiedzających", "5 odwiedzających".
    if (language === 'pl' && endOf('one') + endOf('other') === 'yh') return true;
    if (form === 'many') return OTHER_IS_MANY.has(language) && branches.has('few');
    // Hebrew has a dual for a few nouns only, and the plural is right beside a digit.
    if (form === 'two') return language === 'he';
    return (
      form === 'few' &&
      SHARES_GENITIVE.has(language) &&
      /^[^aeiouаеиоу][aа]$/.test(endOf('one') + endOf('other'))
    );
  });
}
