import type { GlossaryTerm } from '../glossary/types.ts';
import type { KeyContext, PluralForm } from '../strings/types.ts';

export const ENGINE_IDS = ['model', 'deepl', 'apertium', 'pseudo'] as const;
export type EngineId = (typeof ENGINE_IDS)[number];

/**
 * Prose in which all that must survive is a numbered mark: `<x1/>` stands for a placeholder, a piece of code or a
 * name, and `<g2>…</g2>` encloses a tag's or a link's text. `&`, `<` and `>` are escaped as in XML.
 */
export type MarkedText = string;

/** One thing to translate. */
export interface Item {
  /** A message is in the project's syntax. A `sentence` is a `MarkedText`, cut from a document. */
  kind: 'message' | 'sentence';
  /** A key as `displayNameOf` gives it, or a document's path. */
  name: string;
  source: string;
  isJson?: boolean | undefined;
  plural?: PluralForm | null | undefined;
  context?: KeyContext | undefined;
  /** For a sentence: what each mark stands for. */
  marks?: Record<string, string> | undefined;
  /** Approved translations of similar texts. */
  examples?: { source: string; text: string }[] | undefined;
}

/** What an engine is asked for: an item, or one plural form or field of it. */
export interface Segment {
  text: MarkedText;
  /** What each mark stands for, as the source spells it. */
  marks: Record<string, string>;
  item: Item;
  /** The target language's plural form to write, with counts that choose it. */
  form?:
    | {
        category: string;
        counts: number[];
        /** The mark that prints the count. */
        mark?: string;
      }
    | undefined;
  /** The glossary's terms that occur in it. */
  terms: GlossaryTerm[];
  /** On a second try. */
  rejected?: { text: MarkedText; problems: string[] } | undefined;
}

export type SegmentResult = { text: MarkedText } | { problem: string };

export interface Languages {
  sourceLocale: string;
  targetLocale: string;
}

export interface Engine {
  id: EngineId;
  /** The most that one call takes, and how many calls may overlap. */
  limits: { segments: number; characters: number; concurrency: number };
  /** Whether it reads `rejected`. One that does not is asked again in another way. */
  takesFeedback: boolean;
  /** A result for each segment. It throws only what ends the whole run, such as a used-up quota. */
  translate(
    segments: readonly Segment[],
    languages: Languages,
    signal?: AbortSignal,
  ): Promise<SegmentResult[]>;
}

export type ItemResult =
  /** It has passed the rules. */
  { text: string } | { problems: string[] };
