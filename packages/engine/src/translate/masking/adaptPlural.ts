import { commonForms, countsOfForm } from '../../display/countsOfForm.ts';
import { pluralCategories, type PluralType } from '../../locales/pluralCategories.ts';
import type { Languages } from '../types.ts';
import { type Branch, type Form, markupIn } from './Part.ts';

interface Plural {
  type: PluralType;
  /** The arguments that may print the count. */
  names: readonly string[];
  offset?: number;
  branches: readonly Branch[];
}

const COUNTS_TOLD = 4;

export function formOf(
  category: string,
  counts: readonly number[],
  { type, names }: Omit<Plural, 'branches'>,
): Form {
  // The first count serves as a sample, and 0 and 1 are poor ones for a form that has others.
  const isTypical = (count: number): boolean => count > (category === 'one' ? 0 : 1);
  const sorted = counts.toSorted((a, b) => Number(isTypical(b)) - Number(isTypical(a)));
  return { category, counts: sorted.slice(0, COUNTS_TOLD), names: type === 'cardinal' ? names : [] };
}

/** The branches that the target language needs, each with the source's text that suits it best. */
export function adaptPlural(plural: Plural, languages: Languages, categories?: readonly string[]): Branch[] {
  const { type, branches, offset = 0 } = plural;
  const { targetLocale } = languages;
  if (!pluralCategories(targetLocale, type)) return [...branches];

  const exact = branches.filter(({ selector }) => selector.startsWith('='));
  const numbers = exact.map(({ selector }) => Number(selector.slice(1)) - offset);
  const ruled = (categories ?? commonForms(targetLocale, type)).flatMap((category): Branch[] => {
    const counts = countsOfForm(targetLocale, { type, category }).filter((it) => !numbers.includes(it));
    if (counts.length === 0 && category !== 'other') return [];
    const form = formOf(category, counts, plural);
    return [{ selector: category, parts: chooseSource(plural, form, languages)?.parts ?? [], form }];
  });
  return [
    ...exact.map((it, index) => ({
      ...it,
      form: formOf(it.selector, numbers.slice(index, index + 1), plural),
    })),
    ...ruled,
  ];
}

function chooseSource(
  { type, branches }: Plural,
  form: Form,
  { sourceLocale }: Languages,
): Branch | undefined {
  const find = (selector: string | undefined): Branch | undefined =>
    branches.find((it) => it.selector === selector);
  const general = find('other') ?? branches.at(-1);
  const [sample = NaN] = form.counts;
  const [category] =
    [...(pluralCategories(sourceLocale, type) ?? [])].find(([, it]) => it.includes(sample)) ?? [];
  const like = find(category ?? form.category) ?? (form.category === 'one' ? find('=1') : undefined);
  if (form.category === 'other' || !like) return general;
  // "One file" will not do for the Russian form that also serves 21.
  const printed = markupIn(like.parts).map(({ name }) => name);
  const printsAll = markupIn(general?.parts ?? []).every(({ name }) => printed.includes(name));
  return printsAll || form.counts.length === 1 ? like : general;
}
