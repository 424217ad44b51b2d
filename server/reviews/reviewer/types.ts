import type { ReviewIssue } from '@localens/engine/review';
import type { Dialect } from '@localens/engine/strings';
import type { Item, Languages } from '@localens/engine/translate';

/** A translation to review. */
export interface Subject extends Languages {
  /** A `markdown` or `mdx` item's source is a whole document. */
  item: Omit<Item, 'kind'> & { kind: 'message' | 'markdown' | 'mdx' };
  translatedText: string;
}

export interface Review {
  /** Of the text as it was given. */
  qualityScore: number;
  issues: ReviewIssue[];
  /** The text as it was given, unless a polish was kept. */
  polishedText: string;
  /** Null unless a polish was kept. */
  polishedScore: number | null;
  /** The credits that were charged. */
  wordsConsumed: number;
}

/** What the models are told besides the texts. Users wrote it, so it travels as data. */
export interface Briefing {
  sourceLanguage: string;
  targetLanguage: string;
  format: 'message' | 'markdown' | 'mdx';
  product?: string | undefined;
  audience?: string | undefined;
  tone?: string | undefined;
  formality?: 'formal' | 'informal' | undefined;
  key?: object | undefined;
}

/** A message, or as much of a document as one question holds. */
export interface Part {
  source: string;
  translation: string;
  /** The documents could not be lined up, so the source reaches beyond the translation. */
  hasWiderSource?: boolean | undefined;
}

export interface Span {
  start: number;
  end: number;
}

/** What a caller knows better than the project does. */
export interface Overrides {
  context?: string | null | undefined;
  tone?: string | null | undefined;
  formality?: Briefing['formality'];
  /** Besides the glossary's. */
  doNotTranslate?: string[] | undefined;
  dialect?: Dialect | undefined;
}
