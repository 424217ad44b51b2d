import { loadSyntax } from '@localens/engine/display';
import { guessDialect } from '@localens/engine/exchange';
import type { CompiledGlossary } from '@localens/engine/glossary';
import type { QaSettings } from '@localens/engine/qa';
import type { Dialect } from '@localens/engine/strings';
import { countWords, createProblemFinder } from '@localens/engine/translate';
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
  const { countDocumentWords, haveSameStructure } = await import('@localens/engine/markdown');
  const mdx = item.kind === 'mdx';
  const words = countDocumentWords(translatedText, { locale, mdx });
  return {
    // Mending an omission can bring back a link that only the source has.
    allow: (part, polished) =>
      keepsNames(part, polished, glossary) &&
      [part.translation, part.source].some((model) => haveSameStructure(model, polished, { mdx })),
    words,
    billedWords: (rewritten) => {
      // A segment may be no MDX by itself, but all text is Markdown.
      const counts = [...new Set(rewritten)].map((segment) => countDocumentWords(segment, { locale }));
      return Math.min(
        words,
        counts.reduce((sum, count) => sum + count, 0),
      );
    },
  };
}

export function readRules(subject: Subject, standards: Standards): Promise<Rules> {
  return subject.item.kind === 'message'
    ? messageRules(subject, standards)
    : documentRules(subject, standards);
}
