export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Insertions at one place keep their order. A splice inside a range that another replaces is dropped. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const isInsertion = ({ start, end }: Splice): number => Number(start === end);
  const ordered = splices.toSorted(
    (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
  );
  const pieces: string[] = [];
  let done = 0;
  for (const splice of ordered) {
    if (splice.start < done) continue;
    pieces.push(text.slice(done, splice.start), splice.text);
    done = splice.end;
  }
  return pieces.join('') + text.slice(done);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
