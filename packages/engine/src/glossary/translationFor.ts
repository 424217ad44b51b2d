import { broaderLocales } from '../locales/broaderLocales.ts';
import { areVariants } from '../locales/kinship.ts';
import { normalizeLocale } from '../locales/localeNames.ts';
import type { GlossaryTerm, TermTranslation } from './types.ts';

const MAX_REMEMBERED = 1000;
const chains = new Map<string, string[]>();

/** The locale's own entry, or else its language's: `pt` serves `pt-BR`, but `zh` does not serve `zh-TW`. */
export function translationFor(
  { translations }: Pick<GlossaryTerm, 'translations'>,
  locale: string,
): TermTranslation | undefined {
  const entries = Object.entries(translations).filter(([, it]) => it.approved || it.prohibited.length > 0);
  for (const wanted of chainOf(locale)) {
    const entry = entries.find(([code]) => normalizeLocale(code) === wanted);
    if (entry) return entry[1];
  }
  return undefined;
}

function chainOf(locale: string): string[] {
  const known = chains.get(locale);
  if (known) return known;
  const own = normalizeLocale(locale);
  const chain = [own, ...broaderLocales(own).filter((broader) => areVariants(broader, own))];
  if (chains.size < MAX_REMEMBERED) chains.set(locale, chain);
  return chain;
}
