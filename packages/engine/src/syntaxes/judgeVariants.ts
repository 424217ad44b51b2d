import { PLURAL_CATEGORIES, pluralCategories } from '../locales/pluralCategories.ts';
import type { Verdict } from '../rules/Rule.ts';
import { listOf, quote } from '../text/phrasing.ts';
import type { Choice } from './Syntax.ts';

/** Unlike in ICU, `other` is only a category. What no variant and no `*` matches shows the key. */
export function judgeVariants({ name, type, branches }: Choice, locale: string): Verdict | undefined {
  if (type === 'select') return undefined;
  const invalid = [...branches.keys()].filter((form) => form !== '*' && !PLURAL_CATEGORIES.includes(form));
  if (invalid.length > 0) {
    return {
      severity: 'error',
      message: `The plural of {${name}} has ${listOf(invalid.map(quote))}, which is no plural form and is never shown.`,
    };
  }

  const hasCatchAll = branches.has('*');
  const missing = [...(pluralCategories(locale, type) ?? [])].filter(([form]) => !branches.has(form));
  const common = missing.filter(([, counts]) => counts.length > 0);
  // The catch-all is there for one form, whichever the language calls it.
  if (hasCatchAll ? common.length < 2 : missing.length === 0) return undefined;
  const forms = (common.length > 0 ? common : missing).map(([form, counts]) => {
    const example = counts.find((count) => count > 0) ?? counts[0];
    return example === undefined ? quote(form) : `${quote(form)} (as for ${example})`;
  });
  const isNeutral = branches.size === 1;
  return {
    severity: common.length === 0 || (hasCatchAll && isNeutral) ? 'info' : hasCatchAll ? 'warning' : 'error',
    message: `The plural of {${name}} lacks ${listOf(forms)}, so ${locale} shows ${hasCatchAll ? 'the "*" variant' : 'the key'} instead.`,
  };
}
