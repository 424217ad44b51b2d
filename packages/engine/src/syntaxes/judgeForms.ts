import { pluralCategories } from '../locales/pluralCategories.ts';
import type { Verdict } from '../rules/Rule.ts';

/** The built-in rule chooses among one and other, or among zero, one and other, in every language. */
export function judgeForms(
  forms: number,
  locale: string,
  { isSure }: { isSure: boolean },
): Verdict | undefined {
  if (forms > 3) {
    return {
      severity: isSure ? 'warning' : 'info',
      message: `The message has ${forms} plural forms, but without "pluralRules" for ${locale} only the first three are shown: for 0, for 1 and for the rest.`,
    };
  }
  const categories = [...(pluralCategories(locale, 'cardinal')?.values() ?? [])];
  if (categories.filter((counts) => counts.some((count) => count > 1)).length < 2) return undefined;
  return {
    severity: 'info',
    message: `Without "pluralRules" for ${locale}, every count above 1 shows the last form, though the language has several.`,
  };
}
