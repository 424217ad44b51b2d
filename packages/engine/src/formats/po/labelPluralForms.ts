import { pluralCategories } from '../../locales/pluralCategories.ts';

/**
 * Names gettext's numbered forms by the CLDR categories of a language, whose order they follow.
 * Empty forms are left out. If the file has all that its header declares, the last also serves the rest.
 */
export function labelPluralForms(
  forms: readonly string[],
  locale: string,
  declaredForms: number | undefined,
): [category: string, text: string][] {
  const all = [...(pluralCategories(locale, 'cardinal') ?? [])];
  const common = all.filter(([, counts]) => counts.length > 0);
  const names = (forms.length > common.length ? all : common).map(([category]) => category);
  const labels = names.length > 0 ? names : ['one', 'two', 'few', 'many'].slice(0, forms.length - 1);
  const labelled = new Map(labels.slice(0, forms.length).map((label, index) => [label, forms[index] ?? '']));

  const last = forms.findLast(Boolean) ?? '';
  const isComplete = forms.length >= (declaredForms ?? common.length);
  for (const [category, counts] of all) {
    if (!labelled.has(category) && (isComplete || counts.length === 0)) labelled.set(category, last);
  }
  if (!labelled.has('other')) labelled.set('other', last);
  return [...labelled].filter(([, text]) => text !== '');
}
