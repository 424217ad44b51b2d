import { parseMarked, printMarked, proseOf } from '../../translate/marked.ts';
import type { MarkdownDocument, Part, Sentence, Wording } from '../types.ts';
import { align, likenessOf } from './align.ts';
import { keyOf, type Recall, recordSentence, type SentenceRecord, sentencesOf } from './PartRecord.ts';
import type { Standing } from './readEdits.ts';

/** Some sentences of the source, and those that a person made of them. */
interface Correction {
  sources: SentenceRecord[];
  written: Sentence[];
  standing: Standing;
}

interface Documents {
  target: MarkdownDocument;
  recall: Recall;
}

export interface Carried {
  wordings: Map<Sentence, Wording>;
  /** The source's sentences that need no translation. */
  covered: Set<Sentence>;
  /** People's sentences that have no place any more. */
  displaced: { standing: Standing; text: string }[];
}

const SHAPES = [
  [1, 1],
  [1, 2],
  [2, 1],
  [1, 3],
  [3, 1],
] as const;

/** Moves people's sentences from parts whose source has changed to wherever their own source now is. */
export function carrySentences(
  corrected: readonly Standing[],
  parts: readonly Part[],
  documents: Documents,
): Carried {
  const carried: Carried = { wordings: new Map(), covered: new Set(), displaced: [] };
  const sentences = parts.flatMap(sentencesOf);
  const keys = sentences.map(keyOf);

  function place({ sources, written }: Correction): Sentence | undefined {
    const at = sentences.findIndex((first, start) =>
      sources.every(({ key }, offset) => {
        const sentence = sentences[start + offset];
        return keys[start + offset] === key && sentence?.run === first.run && !carried.covered.has(sentence);
      }),
    );
    const [first, ...rest] = at === -1 ? [] : sentences.slice(at, at + sources.length);
    if (!first) return undefined;
    const hasSameMarks = [first, ...rest].every(
      (it, index) => recordSentence(it).marks === sources[index]?.marks,
    );
    const wording =
      hasSameMarks || written.length === 0
        ? { markdown: markdownOf(written, documents.target), count: sources.length }
        : rest.length === 0 && withNewMarks(written, first);
    if (!wording) return undefined;
    carried.wordings.set(first, wording);
    for (const sentence of [first, ...rest]) carried.covered.add(sentence);
    return first;
  }

  for (const standing of corrected) {
    const { part, author } = standing;
    if (part && standing.sentences.length === 0) {
      if (author === 'person')
        carried.displaced.push({ standing, text: documents.target.text.slice(part.start, part.end) });
      continue;
    }
    let previous: Sentence | undefined;
    let added: string[] = [];
    /** A sentence of a person's own goes with the nearest one that stays. */
    function attach(sentence: Sentence | undefined, side: 'before' | 'after'): void {
      const wording = sentence && carried.wordings.get(sentence);
      if (typeof wording !== 'object') return;
      const pieces = side === 'before' ? [...added, wording.markdown] : [wording.markdown, ...added];
      wording.markdown = pieces.filter(Boolean).join(' ');
      added = [];
    }
    for (const correction of findCorrections(standing, documents.recall)) {
      const { sources, written } = correction;
      const markdown = markdownOf(written, documents.target);
      if (sources.length === 0) {
        added.push(markdown);
        attach(previous, 'after');
      } else if (!isPlaceholder(correction, documents.recall)) {
        const placed = place(correction);
        attach(placed, 'before');
        previous = placed ?? previous;
        const isLost = !placed && markdown && !isMachines(correction, documents.recall);
        if (isLost && author === 'person') carried.displaced.push({ standing, text: markdown });
      }
    }
    carried.displaced.push(...added.map((text) => ({ standing, text })));
  }
  return carried;
}

function findCorrections(standing: Standing, recall: Recall): Correction[] {
  function score(sources: SentenceRecord[], written: Sentence[]): number {
    if (written.some(({ run }) => run !== written[0]?.run)) return -1;
    const text = written.map((it) => it.text).join(' ');
    const known = sources.map(({ key }) => recall(key)?.text);
    const extra = sources.length + written.length - 2;
    if (written.length === 1 && written.every((it) => keyOf(it) === sources[0]?.key) && extra === 0) return 2;
    if (!known.includes(undefined))
      return 0.2 + likenessOf(proseOf(known.join(' ')), proseOf(text)) - 0.05 * extra;
    const length = sources.reduce((sum, it) => sum + it.length, 0) * growth;
    return 0.2 + Math.min(length, text.length) / Math.max(length, text.length) - 0.05 * extra;
  }
  const all = standing.part ? sentencesOf(standing.part) : [];
  const growth =
    all.reduce((sum, it) => sum + it.text.length, 0) /
    standing.sentences.reduce((sum, it) => sum + it.length, 0);
  return align(standing.sentences, all, { shapes: SHAPES, score }).map(([sources, written]) => ({
    sources,
    written,
    standing,
  }));
}

function isMachines({ sources, written }: Correction, recall: Recall): boolean {
  const letters = (texts: string[]) => proseOf(texts.join(''), '').replaceAll(/\s/g, '');
  return (
    letters(sources.map(({ key }) => recall(key)?.text ?? '')) === letters(written.map(({ text }) => text))
  );
}

/** Untranslated or pseudo text beside a correction is not a person's. */
function isPlaceholder(correction: Correction, recall: Recall): boolean {
  const { sources, written, standing } = correction;
  if (!standing.isProvisional) return false;
  if (String(written.map(keyOf)) === String(sources.map(({ key }) => key))) return true;
  return sources.some(({ key }) => recall(key)?.isPseudo) && isMachines(correction, recall);
}

/** On one line, as the prefix of the next may have changed. */
function markdownOf(written: readonly Sentence[], { text }: MarkdownDocument): string {
  return text.slice(written[0]?.start ?? 0, written.at(-1)?.end ?? 0).replaceAll(/[ \t]*[\r\n][\s>]*/g, ' ');
}

/** A person's words around the source's new address or code, where it is clear which mark took which one's place. */
function withNewMarks(written: readonly Sentence[], source: Sentence): string | undefined {
  const unused = new Map(source.markers);
  const renamed = written.map(() => new Map<string, string>());
  for (const isExact of [true, false]) {
    for (const [index, { markers }] of written.entries()) {
      for (const [id, marker] of markers) {
        if (renamed[index]?.has(id)) continue;
        const fitting = [...unused].filter(
          ([other, it]) => other[0] === id[0] && (!isExact || it.id === marker.id),
        );
        const [match] = fitting[0] ?? [];
        if (!isExact && fitting.length !== 1) return undefined;
        if (match && unused.delete(match)) renamed[index]?.set(id, match);
      }
    }
  }
  if (unused.size > 0) return undefined;
  const texts = written.map(({ text }, index) =>
    parseMarked(text).map((it) =>
      typeof it === 'string' ? it : { ...it, id: renamed[index]?.get(it.id) ?? it.id },
    ),
  );
  return texts.map(printMarked).join(' ');
}
