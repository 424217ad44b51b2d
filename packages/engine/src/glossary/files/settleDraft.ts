import { matchLocales } from '../../exchange/matchLocales.ts';
import { areVariants } from '../../locales/kinship.ts';
import { normalizeLocale } from '../../locales/localeNames.ts';
import { MAX_GLOSSARY_TERMS, MAX_PROHIBITED } from '../limits.ts';
import { termIdentity } from '../termIdentity.ts';
import type { GlossaryTerm } from '../types.ts';
import type { Draft, GlossaryLanguages } from './Draft.ts';
import { type GlossaryProblem, problemOf, UnreadableGlossary } from './GlossaryProblem.ts';
import { glossaryTermSchema } from './glossaryTermSchema.ts';

/** Validates a file's entries, gives them the project's locales, and merges those of one term. */
export function settleDraft(
  { entries, problems: earlier }: Draft,
  { sourceLocale, locales }: GlossaryLanguages,
): { terms: GlossaryTerm[]; problems: GlossaryProblem[] } {
  if (entries.length > MAX_GLOSSARY_TERMS) throw new UnreadableGlossary('too_many_terms');
  const problems = [...earlier];
  const named = [...new Set(entries.flatMap(({ term }) => Object.keys(term.translations)))];
  const spellings = matchLocales(
    named,
    locales.filter((locale) => locale !== sourceLocale),
  );
  for (const [locale, spelling] of spellings) {
    if (locales.length === 0 || locales.some((own) => serves(spelling, own))) continue;
    spellings.delete(locale);
    problems.push(problemOf('unknown_language', locale));
  }

  const terms = new Map<string, GlossaryTerm>();
  for (const { term: entry, line } of entries) {
    const translations = Object.entries(entry.translations).flatMap(([locale, translation]) => {
      const spelling = spellings.get(locale);
      return spelling && (translation.approved || translation.prohibited.length > 0)
        ? [[spelling, translation] as const]
        : [];
    });
    const { data, error } = glossaryTermSchema.safeParse({
      ...entry,
      translations: Object.fromEntries(translations),
    });
    if (!data) {
      const cause = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)[0];
      problems.push(problemOf('invalid_term', cause, line));
      continue;
    }
    const first = terms.get(termIdentity(data.term));
    if (!first) terms.set(termIdentity(data.term), data);
    else if (!merge(first, data)) problems.push(problemOf('conflict', data.term, line));
  }
  return { terms: [...terms.values()], problems: problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** `pt` serves a project's `pt-BR`. */
function serves(locale: string, own: string): boolean {
  return `${normalizeLocale(own)}-`.startsWith(`${normalizeLocale(locale)}-`) && areVariants(locale, own);
}

/** Returns whether the two agree. */
function merge(first: GlossaryTerm, later: GlossaryTerm): boolean {
  first.definition ||= later.definition;
  first.doNotTranslate ||= later.doNotTranslate;
  first.caseSensitive ||= later.caseSensitive;
  let agree = true;
  for (const [locale, { approved, prohibited }] of Object.entries(later.translations)) {
    const own = first.translations[locale];
    if (approved && own?.approved && approved !== own.approved) agree = false;
    first.translations[locale] = {
      approved: own?.approved ?? approved,
      prohibited: [...new Set([...(own?.prohibited ?? []), ...prohibited])].slice(0, MAX_PROHIBITED),
    };
  }
  return agree;
}
