import type { Part } from './types.ts';

/** With its source, a part and the reply about it fit a context of 8,000 tokens. */
const PART_LENGTH = 6000;
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

type Cut = (text: string) => string[];

const intoLines: Cut = (text) => text.split(/(?<=\n)/);

/** Cuts before each line that passes the test, except within fenced code. */
function before(startsPiece: (line: string, previous: string) => boolean): Cut {
  return (text) => {
    const pieces: string[] = [];
    let fence: string | undefined;
    let previous = '';
    for (const line of intoLines(text)) {
      pieces.push(fence === undefined && startsPiece(line, previous) ? line : (pieces.pop() ?? '') + line);
      const mark = FENCE.exec(line)?.[1];
      if (fence === undefined) fence = mark;
      else if (mark?.startsWith(fence) && line.trim() === mark) fence = undefined;
      previous = line;
    }
    return pieces;
  };
}

/** From the coarsest to the finest: sections, blocks, lines, sentences. */
const CUTS: Cut[] = [
  before((line) => /^#{1,6}\s/.test(line)),
  before((line, previous) => previous.trim() === '' && /^\S/.test(line)),
  intoLines,
  (text) => text.split(/(?<=[.!?] |[。！？])/),
];

function cutToSize(text: string, size: number, [cut, ...finer]: Cut[]): string[] {
  if (text.length <= size) return [text];
  if (!cut) return text.match(new RegExp(`.{1,${size}}`, 'gsu')) ?? [];
  return cut(text).flatMap((piece) => cutToSize(piece, size, finer));
}

function pack(parts: readonly Part[], size: number): Part[] {
  const packed: Part[] = [];
  for (const part of parts) {
    const last = packed.at(-1);
    const fits = (side: 'source' | 'translation'): boolean =>
      last !== undefined && last[side].length + part[side].length <= size;
    const isExact = !last?.hasWiderSource && !part.hasWiderSource;
    // Blank lines alone are nothing to ask a model about.
    if (last && (part.translation.trim() === '' || (isExact && fits('source') && fits('translation')))) {
      last.source += part.source;
      last.translation += part.translation;
    } else packed.push({ ...part });
  }
  return packed;
}

/** Gives each piece of the translation the stretch of the source that is as far along, and a margin. */
function alignByLength({ source, translation }: Part, size: number): Part[] {
  const pieces = cutToSize(translation, size, CUTS).map((piece) => ({ source: '', translation: piece }));
  const packed = pack(pieces, size);
  if (packed.length === 1) return [{ source, translation }];
  const scale = source.length / translation.length;
  let end = 0;
  return packed.map(({ translation: piece }) => {
    const from = Math.max(0, end * scale - size / 4);
    end += piece.length;
    const excerpt = source.slice(from, end * scale + size / 4).toWellFormed();
    return { source: excerpt, translation: piece, hasWiderSource: true };
  });
}

function align(part: Part, size: number, [cut, ...finer]: Cut[]): Part[] {
  if (Math.max(part.source.length, part.translation.length) <= size) return [part];
  if (!cut) return alignByLength(part, size);
  const [sources, translations] = [cut(part.source), cut(part.translation)];
  if (sources.length !== translations.length) return align(part, size, finer);
  return translations.flatMap((translation, index) =>
    align({ source: sources[index] ?? '', translation }, size, finer),
  );
}

/** Cuts a document and its translation at the same places. The parts' translations add up to the whole. */
export function splitIntoParts(whole: Part, size = PART_LENGTH): Part[] {
  return pack(align(whole, size, CUTS), size);
}
