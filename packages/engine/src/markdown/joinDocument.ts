import { parseMarked } from '../translate/marked.ts';
import { plainTextOf } from './cutSentences.ts';
import { printSentence } from './printSentence.ts';
import { splitDocument } from './splitDocument.ts';
import { idsOf } from './structure.ts';
import { MarkdownError } from './tokenize.ts';
import type { Block, Inline, MarkdownDocument, Range, Sentence, Wording } from './types.ts';

interface Edit extends Range {
  sentence: Sentence;
  wording: Wording;
  markdown: string;
}

export interface JoinedDocument {
  /** It has a part for each of the source's. */
  output: MarkdownDocument;
  /** Left in the source language, as their wording would have changed the structure. */
  refused: Sentence[];
}

/** Splices the wordings in, and parses the result to prove that they changed nothing but prose. */
export function joinDocument(
  document: MarkdownDocument,
  wordings: ReadonlyMap<Sentence, Wording>,
): JoinedDocument {
  const refused: Sentence[] = [];
  const accepted = new Map<Block, Edit[]>();
  for (const block of document.blocks) {
    const edits = block.sentences.flatMap((sentence, index): Edit[] => {
      const wording = wordings.get(sentence);
      if (wording === undefined || wording === sentence.text) return [];
      const isOwn = typeof wording !== 'string';
      const markdown = isOwn ? wording.markdown : printSentence(sentence, wording, { document, block });
      const { end } = block.sentences[index + (isOwn ? wording.count - 1 : 0)] ?? sentence;
      if (markdown !== undefined) return [{ start: sentence.start, end, sentence, wording, markdown }];
      refused.push(sentence);
      return [];
    });
    accepted.set(block, edits);
  }

  // A block that fails gets its sentences back one at a time, to find those at fault.
  const waiting = new Map<Block, Edit[]>();
  for (;;) {
    const { output, broken } = attempt(document, accepted);
    for (const block of broken) {
      const edits = accepted.get(block) ?? [];
      if (waiting.has(block)) refused.push(...edits.splice(-1).map(({ sentence }) => sentence));
      else waiting.set(block, edits.splice(0));
    }
    if (broken.length > 0) continue;
    const next = [...waiting].filter(([, edits]) => edits.length > 0);
    if (next.length === 0) return { output, refused };
    for (const [block, edits] of next) accepted.get(block)?.push(...edits.splice(0, 1));
  }
}

function attempt(
  document: MarkdownDocument,
  accepted: ReadonlyMap<Block, Edit[]>,
): { output: MarkdownDocument; broken: Block[] } {
  const edited = document.blocks.filter((block) => accepted.get(block)?.length);
  if (edited.length === 0) return { output: document, broken: [] };
  const starts = new Map<Block, number>();
  let [text, position] = ['', 0];
  for (const block of edited) {
    starts.set(block, text.length + block.start - position);
    for (const { start, end, markdown } of accepted.get(block) ?? []) {
      const gap = document.text.slice(position, start);
      // Chinese and Japanese put no space between sentences.
      const needsSpace = gap === '' && position > 0 && /[.!?]$/.test(text.slice(-1));
      text += (markdown ? gap : gap.replace(/ $/, '')) + (needsSpace ? ' ' : '') + markdown;
      position = end;
      if (!markdown && start === block.start && document.text[end] === ' ') position++;
    }
  }
  text += document.text.slice(position);

  let output: MarkdownDocument;
  try {
    output = splitDocument(text, document.options);
  } catch (error) {
    if (!(error instanceof MarkdownError)) throw error;
    const offset = text.split('\n', error.line).join('\n').length;
    const culprit = edited.findLast((block) => (starts.get(block) ?? 0) <= offset);
    return { output: document, broken: culprit ? [culprit] : edited };
  }
  const found = new Map(output.blocks.map((block) => [block.start, block]));
  const broken: Block[] = [];
  for (const block of edited) {
    const now = found.get(starts.get(block) ?? -1);
    if (!now || !isIntact(block, now, accepted.get(block) ?? [])) broken.push(block);
    // What swallowed this block may have swallowed the rest.
    if (!now) break;
  }
  const isSameOutline = output.parts.length === document.parts.length;
  return { output, broken: broken.length > 0 || isSameOutline ? broken : edited.slice(-1) };
}

function isIntact(before: Block, after: Block, edits: readonly Edit[]): boolean {
  if (before.kind !== after.kind) return false;
  // People may add links and code of their own.
  if (edits.some(({ wording }) => typeof wording !== 'string')) return true;
  const [expected, actual] = [before, after].map(({ inlines }) => JSON.stringify(idsOf(inlines).toSorted()));
  return expected === actual && proseOf(before.inlines, edits) === proseOf(after.inlines, []);
}

/** Without space, and as it should read after the edits. */
function proseOf(inlines: readonly Inline[], edits: readonly Edit[]): string {
  const pieces = inlines.map((inline) => {
    const edit = edits.find(({ start, end }) => start <= inline.start && inline.end <= end);
    if (!edit) return inline.kind === 'group' ? proseOf(inline.children, edits) : plainTextOf(inline, '');
    if (edit.start !== inline.start || typeof edit.wording !== 'string') return '';
    const texts = parseMarked(edit.wording.toWellFormed()).map((token) => {
      if (typeof token === 'string') return token;
      const marker = edit.sentence.markers.get(token.id);
      return marker && token.kind === 'empty' ? plainTextOf(marker, '') : '';
    });
    return texts.join('');
  });
  return pieces.join('').replaceAll(/[\s\p{Cc}]/gu, '');
}
