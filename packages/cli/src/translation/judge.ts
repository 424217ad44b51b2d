import { compileGlossary } from '@localens/engine/glossary';
import {
  countWords,
  createProblemFinder,
  type Item,
  type ProblemFinder,
  type TranslateOptions,
} from '@localens/engine/translate';
import type { Part } from './openParts.ts';
import type { Session } from './Session.ts';

/** What a translation has to pass. `offline` leaves out the server's glossary. */
export async function rulesFor(
  part: Part,
  targetLocale: string,
  session: Session,
  { offline = true } = {},
): Promise<Omit<TranslateOptions, 'engine'>> {
  const {
    dialect,
    sourceLocale,
    config: { rules, formality, qa },
  } = part;
  const glossary = compileGlossary(await session.glossaryOf(part, { offline }), sourceLocale);
  return {
    dialect,
    sourceLocale,
    targetLocale,
    glossary,
    settings: { rules, formality, lengths: qa?.lengths },
  };
}

export async function problemFinderFor(part: Part, locale: string, session: Session): Promise<ProblemFinder> {
  return createProblemFinder(await rulesFor(part, locale, session));
}

/** Of an item's source, or of a translation of it. */
export function wordsOf(
  { isJson }: Item,
  text: string,
  { part, locale }: { part: Part; locale: string },
): number {
  return countWords(text, { syntax: part.files?.app.opened.runtime.syntax ?? 'marked', locale, isJson });
}
