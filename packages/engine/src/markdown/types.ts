import type { MarkedText } from '../translate/types.ts';

export interface Range {
  start: number;
  end: number;
}

/** `id` is the same wherever the same thing is meant, however it is spelled or wrapped. */
export type Inline = Range &
  (
    | { kind: 'text'; value: string }
    | { kind: 'space'; isLineEnd: boolean }
    /** No sentence reaches across a `wall`, such as a hard break or `:::note`. */
    | { kind: 'atom' | 'wall'; id: string }
    | { kind: 'group'; id: string; open: string; close: string; children: Inline[] }
  );

export type Marker = Extract<Inline, { id: string }>;

/** The text of a paragraph, a heading or a table cell. */
export interface Block extends Range {
  /** With what encloses it: `blockQuote/paragraph`. */
  kind: string;
  inlines: Inline[];
  sentences: Sentence[];
}

export interface Sentence extends Range {
  text: MarkedText;
  /** What each mark stands for, as the source spells it. */
  marks: Record<string, string>;
  markers: Map<string, Marker>;
  /** The same for sentences that have nothing but space between them. */
  run: number;
}

/** Whole lines that change as one: a paragraph, a table row, a code block or a field of the front matter. */
export interface Part extends Range {
  kind: string;
  blocks: Block[];
}

export interface DocumentOptions {
  locale: string;
  mdx?: boolean | undefined;
}

export interface MarkdownDocument {
  text: string;
  /** `mdx` is how it was read, which a `.md` file with imports also is. */
  options: DocumentOptions;
  parts: Part[];
  blocks: Block[];
  sentences: Sentence[];
}

/** A translation, or Markdown that a person wrote for this sentence and the next `count - 1`. */
export type Wording = MarkedText | { markdown: string; count: number };
