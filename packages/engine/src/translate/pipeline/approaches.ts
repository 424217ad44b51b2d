import { hasLetters, parseMarked, printMarked, proseOf, splitPadding } from '../marked.ts';
import type { MarkedText, Segment } from '../types.ts';

/** A way to put a segment to an engine. */
export interface Approach {
  requests: Segment[];
  join(texts: readonly MarkedText[]): MarkedText;
}

/** A segment that is too long for one call is cut between sentences. */
export function askWhole(segment: Segment, maxLength: number): Approach {
  if (segment.text.length <= maxLength) return { requests: [segment], join: (texts) => texts.join('') };
  const pieces: MarkedText[] = [];
  let unit = '';
  let depth = 0;
  for (const sentence of segment.text.split(/(?<=[.!?]\s|[。！？]|\/>)/)) {
    unit += sentence;
    for (const token of parseMarked(sentence))
      if (typeof token !== 'string' && token.kind !== 'empty') depth += token.kind === 'open' ? 1 : -1;
    if (depth > 0) continue;
    const last = pieces.at(-1);
    if (last !== undefined && last.length + unit.length <= maxLength) pieces[pieces.length - 1] = last + unit;
    else pieces.push(unit);
    unit = '';
  }
  return askInPieces({ ...segment, rejected: undefined }, pieces);
}

/** The grammar suffers, but no mark can be lost. */
export function askBetweenMarks(segment: Segment): Approach {
  const pieces = parseMarked(segment.text).map((token) => printMarked([token]));
  return pieces.length > 1 ? askInPieces({ ...segment, marks: {} }, pieces) : askWhole(segment, Infinity);
}

function askInPieces(segment: Segment, pieces: readonly MarkedText[]): Approach {
  const isProse = (piece: MarkedText): boolean => hasLetters(proseOf(piece));
  return {
    requests: pieces.filter(isProse).map((piece) => ({ ...segment, text: piece.trim() })),
    join(texts) {
      let next = 0;
      const translate = (piece: MarkedText): MarkedText =>
        splitPadding(piece)
          .with(1, texts[next++]?.trim() ?? '')
          .join('');
      return pieces.map((piece) => (isProse(piece) ? translate(piece) : piece)).join('');
    },
  };
}

/** An engine that cannot be told a plural form finds it from a number in the count's place. */
export function askWithSample(segment: Segment, maxLength: number): Approach {
  const { mark: id = '', counts: [count = NaN] = [] } = segment.form ?? {};
  const mark = `<${id}/>`;
  // A fraction or a thousand would come back in another spelling.
  const isPlain = Number.isInteger(count) && count >= 0 && count < 1000;
  if (!id || !isPlain || /\d/.test(proseOf(segment.text)) || segment.text.length > maxLength)
    return askWhole(segment, maxLength);
  const marks = Object.fromEntries(Object.entries(segment.marks).filter(([other]) => other !== id));
  const sample = new RegExp(String.raw`(?<![\d#]|<\/?[xg])${count}(?!\d)`, 'g');
  return {
    requests: [{ ...segment, marks, text: segment.text.replace(mark, String(count)) }],
    join: (texts) => texts.join('').replaceAll(sample, mark),
  };
}
