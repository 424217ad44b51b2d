import { digestOf } from '../../strings/digestOf.ts';
import { idOf } from '../readInlines.ts';
import type { MarkdownDocument, Part, Sentence } from '../types.ts';

export const AUTHORS = ['machine', 'person', 'review'] as const;

/** How a part of a translated file stood after the last run. It is what tells a correction from a change of source. */
export interface PartRecord {
  kind: string;
  /** Empty for a part that a person added. */
  source: string;
  /** Empty for a part that a person removed. */
  output: string;
  author: (typeof AUTHORS)[number];
  /** Whether some sentence of it was left untranslated, or is pseudo text. */
  isProvisional: boolean;
  sentences: SentenceRecord[];
}

export interface SentenceRecord {
  key: string;
  length: number;
  /** A digest of its code and addresses, or empty. */
  marks: string;
}

export type Recall = (key: string) => { text: string; isPseudo: boolean } | undefined;

/** It leaves out what the marks stand for, so a new address or new code needs no new translation. */
export function keyOf({ text }: Sentence): string {
  return digestOf(text);
}

export function recordSentence(sentence: Sentence): SentenceRecord {
  const ids = [...sentence.markers.values()].map(({ id }) => id);
  const marks = ids.length > 0 ? digestOf(ids.join('\n')).slice(0, 6) : '';
  return { key: keyOf(sentence), length: sentence.text.length, marks };
}

export function sentencesOf(part: Part): Sentence[] {
  return part.blocks.flatMap((block) => block.sentences);
}

/** The same after a formatter has wrapped its lines or padded its cells, or git has changed its line ends. */
export function digestPart(part: Part, { text }: MarkdownDocument): string {
  const written = text.slice(part.start, part.blocks[0]?.start ?? part.end).replaceAll('\r', '');
  const frame = part.kind.includes('table') ? written.replaceAll(' ', '').replaceAll(/-+/g, '-') : written;
  return digestOf([part.kind, frame, ...part.blocks.map((block) => idOf(text, block))].join('\n'));
}
