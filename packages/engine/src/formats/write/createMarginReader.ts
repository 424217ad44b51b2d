import { findLineStarts, positionAt } from '../../text/positions.ts';

/** Gives the indentation of the line that an offset is on. */
export function createMarginReader(text: string): (offset: number) => string {
  const lineStarts = findLineStarts(text);
  const blanks = /[ \t]*/y;
  return (offset) => {
    blanks.lastIndex = lineStarts[positionAt(lineStarts, offset).line - 1] ?? 0;
    return blanks.exec(text)?.[0] ?? '';
  };
}
