import { pluralCategories } from '../../locales/pluralCategories.ts';
import { labelPluralForms } from './labelPluralForms.ts';
import { pluralRuleOf } from './pluralRuleOf.ts';

/**
 * The reverse of `labelPluralForms`: gettext's numbered forms for texts by CLDR category.
 * `lost` are the categories that the file has no form of its own for, and whose texts differ from what stands in.
 */
export function numberPluralForms(
  texts: ReadonlyMap<string, string>,
  locale: string,
  declaredForms: number | undefined,
): { forms: string[]; lost: string[] } {
  const count = Math.min(declaredForms ?? pluralRuleOf(locale).forms, 6);
  const numbers = Array.from({ length: count }, (_, index) => String(index));
  const categories = labelPluralForms(numbers, locale, count);
  const spare = pluralCategories(locale, 'cardinal')?.size ?? count;
  const forms = numbers.map((number, index) => {
    const category = categories.find(([, form]) => form === number)?.[0] ?? 'other';
    return texts.get(category) ?? (index >= spare ? texts.get('other') : undefined) ?? '';
  });
  const readBack = new Map(labelPluralForms(forms, locale, count));
  const lost = [...texts].flatMap(([category, text]) =>
    (readBack.get(category) ?? '') === text ? [] : category,
  );
  return { forms, lost };
}
