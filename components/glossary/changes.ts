import { type TermTranslation, translationFor } from '@localens/engine/glossary';
import type { SuggestedTranslation } from '@localens/engine/terms';
import type { Term, TermChange, TermHandle } from './types.ts';

const NONE: TermTranslation = { approved: null, prohibited: [] };
const isSame = (a: string | null, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

export function translationIn(term: Term, locale: string): TermTranslation {
  return translationFor(term, locale) ?? NONE;
}

/** The suggestions that are neither approved nor prohibited yet. */
export function openSuggestions(term: Term, locale: string): SuggestedTranslation[] {
  const { approved, prohibited } = translationIn(term, locale);
  const suggested = term.doNotTranslate ? [] : (term.evidence?.suggestions[locale] ?? []);
  return suggested.filter(({ text }) => ![approved, ...prohibited].some((it) => isSame(it, text)));
}

function changeEach(
  locales: readonly string[],
  change: (locale: string) => TermTranslation | undefined,
): TermChange | undefined {
  const entries = locales.flatMap((locale) => {
    const translation = change(locale);
    return translation ? [[locale, translation] as const] : [];
  });
  return entries.length > 0 ? { translations: Object.fromEntries(entries) } : undefined;
}

/** Approves the commonest suggestion in each language that has no approved translation. */
export function adoptCommonest(term: Term, locales: readonly string[]): TermChange | undefined {
  return changeEach(locales, (locale) => {
    const { approved, prohibited } = translationIn(term, locale);
    const [best] = openSuggestions(term, locale);
    return approved === null && best ? { approved: best.text, prohibited } : undefined;
  });
}

/** Prohibits the remaining suggestions in each language that has an approved translation. */
export function prohibitOthers(term: Term, locales: readonly string[]): TermChange | undefined {
  return changeEach(locales, (locale) => {
    const { approved, prohibited } = translationIn(term, locale);
    const others = openSuggestions(term, locale).map(({ text }) => text);
    return approved !== null && others.length > 0
      ? { approved, prohibited: [...prohibited, ...others] }
      : undefined;
  });
}

/** As the server will store it. */
export function applyChange(term: Term, change: TermChange): Term {
  const translations = Object.entries({ ...term.translations, ...change.translations }).filter(
    ([, { approved, prohibited }]) => approved !== null || prohibited.length > 0,
  );
  return { ...term, ...change, translations: Object.fromEntries(translations), version: term.version + 1 };
}

/** The change that takes this one back. */
export function invertChange(term: Term, { translations, ...fields }: TermChange): TermChange {
  return {
    ...Object.fromEntries(Object.keys(fields).map((name) => [name, term[name as keyof typeof fields]])),
    ...changeEach(Object.keys(translations ?? {}), (locale) => term.translations[locale] ?? NONE),
  };
}

/** Only statistics or a model say that it stays untranslated. */
export function isKeptByGuess({ doNotTranslate, version, analysisId }: TermHandle): boolean {
  return doNotTranslate && version === 0 && analysisId !== null;
}
