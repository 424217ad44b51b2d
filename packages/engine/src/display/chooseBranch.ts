import { intlTagOf } from '../locales/localeNames.ts';
import { pluralCategories } from '../locales/pluralCategories.ts';
import type { Choice, MessageNode } from '../syntaxes/Syntax.ts';
import type { SyntaxSpec } from '../syntaxes/SyntaxSpec.ts';
import { countsOfForm } from './countsOfForm.ts';

/** A count, or the selector of a branch. */
export type Value = number | string;

/** One value for each way in which a choice can turn out in a locale. */
export function sampleValues(choice: Choice, spec: SyntaxSpec, locale: string): Value[] {
  const { type, branches, offset = 0 } = choice;
  const selectors = [...branches.keys()];
  if (type === 'select') return selectors;
  const categories = pluralCategories(locale, type);
  // A rule that is the app's own code, or that of an unknown language, cannot be run here.
  const isRuled =
    spec.id === 'vue-i18n' && (spec.ruledLocales === 'all' || spec.ruledLocales.includes(locale));
  if (isRuled || (!categories && spec.id !== 'vue-i18n')) return selectors;

  const exact = exactCounts(selectors, spec);
  const samples = [...(categories ?? [])].flatMap(([category, common]) => {
    if (common.length === 0 && (!branches.has(category) || spec.id === 'placeholders')) return [];
    const counts = countsOfForm(locale, { type, category })
      .map((count) => count + offset)
      .filter((count) => !exact.includes(count));
    return counts.find((count) => count > offset) ?? counts[0] ?? [];
  });
  return [...new Set([...exact, ...samples])].toSorted((a, b) => a - b);
}

function exactCounts(selectors: string[], { id }: SyntaxSpec): number[] {
  if (id === 'vue-i18n') return selectors.length > 2 ? [0, 1, 2] : [1, 2];
  return selectors.filter((it) => /^=\d+$/.test(it)).map((it) => Number(it.slice(1)));
}

/** The branch that the library shows. */
export function chooseBranch(choice: Choice, value: Value, spec: SyntaxSpec, locale: string): MessageNode[] {
  const { branches, type, offset = 0 } = choice;
  const fallback = branches.get(spec.id === 'inlang' ? '*' : 'other');
  if (typeof value === 'string') return branches.get(value) ?? fallback ?? [];
  if (type === 'select') return branches.get(String(value)) ?? fallback ?? [];
  if (spec.id === 'vue-i18n')
    return branches.get(String(branches.size === 2 ? Number(value !== 1) : Math.min(value, 2))) ?? [];

  // Flutter takes these three for exact numbers in every language.
  const named = spec.id === 'gen-l10n' ? branches.get(['zero', 'one', 'two'][value] ?? '') : undefined;
  const category = new Intl.PluralRules(intlTagOf(locale), { type }).select(value - offset);
  const last = spec.id === 'placeholders' ? [...branches.values()].at(-1) : undefined;
  return branches.get(`=${value}`) ?? named ?? branches.get(category) ?? fallback ?? last ?? [];
}
