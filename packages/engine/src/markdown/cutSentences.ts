import { segmenterOf } from '../text/segmenterOf.ts';
import { hasLetters, type MarkedToken, printMarked } from '../translate/marked.ts';
import type { Inline, Marker, Sentence } from './types.ts';

const ABBREVIATION =
  /(?:^|[\s(])(?:(?:\p{L}\.)+|(?:Mrs?|Ms|Dr|Prof|St|Sra?|Mme|vs|cf|approx|incl|Fig|No|Nr|bzw|ca|ggf|vgl|ej|ex)\.) $/u;
const ADDRESS = /^(?:[a-z]+:\/\/|www\.)\S+$/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。]/u;

export function cutSentences(inlines: readonly Inline[], text: string, locale: string): Sentence[] {
  const segmenter = segmenterOf(locale, 'sentence');

  function cut(content: readonly Inline[]): Sentence[] {
    return splitWhere(content, (inline) => inline.kind === 'wall').flatMap((stretch) => {
      const run = trim(stretch.filter(({ kind }) => kind !== 'wall'));
      const [only] = run;
      // An element around all of the text is layout, and no part of a sentence.
      if (run.length === 1 && only?.kind === 'group' && only.open.startsWith('<')) return cut(only.children);
      const starts = findStarts(run, segmenter);
      return splitWhere(run, (inline) => starts.has(inline))
        .map(trim)
        .filter((sentence) => sentence.some(hasProse))
        .map((sentence) => mark(sentence, text, only?.start ?? 0));
    });
  }
  return cut(inlines);
}

/** What a reader sees. Code counts as a name, which may start a sentence. */
export function plainTextOf(inline: Inline, atom = 'Xx'): string {
  if (inline.kind === 'text') return inline.value;
  if (inline.kind === 'group') return inline.children.map((child) => plainTextOf(child, atom)).join('');
  return inline.kind === 'atom' ? atom : ' ';
}

function hasProse(inline: Inline): boolean {
  const text = plainTextOf(inline, '');
  return hasLetters(text) && !(inline.kind === 'group' && ADDRESS.test(text));
}

function findStarts(run: readonly Inline[], segmenter: Intl.Segmenter): Set<Inline> {
  const byOffset = new Map<number, Inline>();
  let plain = '';
  for (const inline of run) {
    byOffset.set(plain.length, inline);
    plain += plainTextOf(inline);
  }
  const starts = new Set<Inline>();
  for (const { index } of segmenter.segment(plain)) {
    const inline = byOffset.get(index);
    const before = plain.slice(Math.max(0, index - 12), index);
    if (inline && /[ 。！？」』）]$/.test(before) && !ABBREVIATION.test(before)) starts.add(inline);
  }
  return starts;
}

function mark(sentence: readonly Inline[], source: string, run: number): Sentence {
  const tokens: MarkedToken[] = [];
  const marks: Record<string, string> = {};
  const markers = new Map<string, Marker>();
  function add(inline: Inline): void {
    if (inline.kind === 'text') tokens.push(inline.value);
    else if (inline.kind === 'space') {
      const neighbours = [source.charAt(inline.start - 1), source.charAt(inline.end)];
      if (!inline.isLineEnd || !neighbours.every((it) => UNSPACED.test(it))) tokens.push(' ');
    } else if (inline.kind === 'group' && hasProse(inline)) {
      const id = `g${markers.size + 1}`;
      markers.set(id, inline);
      marks[id] = `${inline.open}…${inline.close}`;
      tokens.push({ kind: 'open', id });
      inline.children.forEach(add);
      tokens.push({ kind: 'close', id });
    } else {
      const id = `x${markers.size + 1}`;
      markers.set(id, inline);
      marks[id] = source.slice(inline.start, inline.end);
      tokens.push({ kind: 'empty', id });
    }
  }
  sentence.forEach(add);
  const [start, end] = [sentence[0]?.start ?? 0, sentence.at(-1)?.end ?? 0];
  return { start, end, text: printMarked(tokens), marks, markers, run };
}

function splitWhere(inlines: readonly Inline[], isStart: (inline: Inline) => boolean): Inline[][] {
  const pieces: Inline[][] = [[]];
  for (const inline of inlines) {
    if (isStart(inline)) pieces.push([]);
    pieces.at(-1)?.push(inline);
  }
  return pieces;
}

function trim(inlines: readonly Inline[]): Inline[] {
  const isContent = ({ kind }: Inline) => kind !== 'space';
  return inlines.slice(inlines.findIndex(isContent), inlines.findLastIndex(isContent) + 1);
}
