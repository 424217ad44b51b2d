import type { MarkdownDocument } from '../types.ts';

/** A part as text, with the line end and blank lines before it. */
export interface Piece {
  lead: string;
  body: string;
}

export function pieceOf({ text, parts }: MarkdownDocument, index: number): Piece {
  const { start = 0, end = 0 } = parts[index] ?? {};
  return { lead: text.slice(parts[index - 1]?.end ?? 0, start), body: text.slice(start, end) };
}

/** With the start, the end and the line ends of `frame`. */
export function printPieces(pieces: readonly Piece[], { text, parts }: MarkdownDocument): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const opening = text.slice(0, parts[0]?.start ?? 0);
  const printed = pieces.map(({ lead, body }, index) => {
    if (index === 0) return opening + body;
    return (/[\r\n]/.test(lead) ? lead : lineEnd + lineEnd) + body;
  });
  const whole = printed.join('') + text.slice(parts.at(-1)?.end ?? 0);
  const isMixed = new Set(text.match(/\r\n?|\n/g)).size > 1;
  return isMixed ? whole : whole.replaceAll(/\r\n?|\n/g, lineEnd);
}
