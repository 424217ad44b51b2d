import { loadSyntax } from '@localens/engine/display';
import { guessDialect } from '@localens/engine/exchange';
import type { CompiledGlossary } from '@localens/engine/glossary';
import type { QaSettings } from '@localens/engine/qa';
import type { Dialect } from '@localens/engine/strings';
import { countWords, createProblemFinder } from '@localens/engine/translate';
import { AppError } from '../../errors.ts';
import type { RuleCheck } from './reviewParts.ts';
import type { Part, Subject } from './types.ts';

/** All in which the review of a message differs from that of a document, once it is cut into parts. */
interface Rules {
  allow: RuleCheck;
  /** Of the whole translation. */
  words: number;
  billedWords(rewritten: readonly string[]): number;
}

interface Standards {
  dialect: Dialect | null | undefined;
  glossary: CompiledGlossary;
  settings: QaSettings | undefined;
}

async function messageRules(subject: Subject, standards: Standards): Promise<Rules> {
  const { translatedText, sourceLocale, targetLocale } = subject;
  const item = { ...subject.item, kind: 'message' } as const;
  // What looks like `%s` in both texts is hardly an accident.
  const dialect = standards.dialect ?? (await guessDialect([item.source, translatedText]));
  const findProblems = await createProblemFinder({ ...standards, dialect, sourceLocale, targetLocale });
  const syntax = await loadSyntax(dialect.syntax);
  const words = countWords(translatedText, { syntax, locale: targetLocale, isJson: item.isJson });
  return {
    allow: (_part, polished) => findProblems(item, polished).length === 0,
    words,
    billedWords: (rewritten) => (rewritten.length > 0 ? words : 0),
  };
}

function keepsNames({ source, translation }: Part, polished: string, glossary: CompiledGlossary): boolean {
  const names = glossary.findNames(source).map(({ start, end }) => source.slice(start, end));
  return [...new Set(names)].every((name) => {
    const countIn = (text: string): number => text.split(name).length - 1;
    return countIn(polished) >= Math.min(countIn(source), countIn(translation));
  });
}

async function documentRules(
  { item, translatedText, targetLocale: locale }: Subject,
  { glossary }: Standards,
): Promise<Rules> {
  const { countDocumentWords, haveSameStructure, MarkdownError } = await import('@localens/engine/markdown');

  function count(text: string, mdx: boolean): number {
    try {
      return countDocumentWords(text, { locale, mdx });
    } catch (error) {
      if (!(error instanceof MarkdownError)) throw error;
      throw new AppError(
        'invalid_input',
        `The translation cannot be read, as ${error.message}. Mend it first.`,
      );
    }
  }

  const isMdx = item.kind === 'mdx';
  const words = count(translatedText, isMdx);
  return {
    allow: (part, polished) => {
      // An element can close in a later part, so only the whole has to be valid MDX.
      const readings = isMdx && part.translation !== translatedText ? [true, false] : [isMdx];
      // Mending an omission can bring back a link that only the source has.
      const keepsStructure = (mdx: boolean): boolean =>
        [part.translation, part.source].some((model) => haveSameStructure(model, polished, { mdx }));
      return keepsNames(part, polished, glossary) && readings.some(keepsStructure);
    },
    words,
    billedWords: (rewritten) =>
      Math.min(
        words,
        [...new Set(rewritten)].reduce((sum, segment) => sum + count(segment, false), 0),
      ),
  };
}

export function readRules(subject: Subject, standards: Standards): Promise<Rules> {
  return subject.item.kind === 'message'
    ? messageRules(subject, standards)
    : documentRules(subject, standards);
}
