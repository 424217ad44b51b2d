import { broaderLocales } from '../../locales/broaderLocales.ts';
import { languageOf, normalizeLocale } from '../../locales/localeNames.ts';
import type { QaSettings } from '../types.ts';
import type { Formality } from './Cue.ts';

/** What the settings say for a locale, or else for its language. */
export function formalityOf(locale: string, { formality = {} }: QaSettings): Formality | undefined {
  const chosen = new Map(Object.entries(formality).map(([name, value]) => [normalizeLocale(name), value]));
  const own = normalizeLocale(locale);
  return [own, ...broaderLocales(own), languageOf(own)].map((name) => chosen.get(name)).find(Boolean);
}
