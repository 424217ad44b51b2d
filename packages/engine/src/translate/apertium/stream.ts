import { type MarkedToken, parseMarked, printMarked } from '../marked.ts';

/** A full stop that ends the sentence for the tagger, and a blank by which it is known again. */
const END = '.[]';
const PIECE = /\\([^])|\[\[([^\]]*)\]\]|\[((?:\\[^]|[^\\\]])*)\]|([^\\[]+)/g;

/** Apertium's own stream format. A pair of marks is bound to its words, so that it moves with them. */
export function toStream(html: string): string {
  const open: string[] = [];
  let stream = '';
  for (const token of parseMarked(html)) {
    if (typeof token === 'string') {
      // The last stage would take a tilde for its own sign.
      const text = token
        .replaceAll(/[\\[\]^$/<>@{}]/g, '\\$&')
        .replaceAll('~', '[~]')
        .replaceAll('\0', '');
      stream += open.length > 0 ? `[[${open.map((id) => `t:${id}`).join('; ')}]]${text}[[/]]` : text;
    } else if (token.kind === 'open') open.push(token.id);
    else open.pop();
  }
  return stream + END;
}

/** Each pair encloses all from the first of its words to the last. */
export function fromStream(stream: string): string {
  const end = stream.lastIndexOf(END);
  const pieces: { text: string; ids: string[] }[] = [];
  let ids: string[] = [];
  for (const [, escaped, bound, blank, plain] of (end === -1 ? stream : stream.slice(0, end)).matchAll(
    PIECE,
  )) {
    if (bound === undefined) pieces.push({ text: escaped ?? blank ?? plain ?? '', ids });
    else ids = [...new Set(bound.match(/g\d+/g))];
  }
  const lastPlaces = new Map(pieces.flatMap((piece, index) => piece.ids.map((id) => [id, index] as const)));
  const opened = new Set<string>();
  const tokens: MarkedToken[] = [];
  for (const [index, piece] of pieces.entries()) {
    for (const id of piece.ids) if (!opened.has(id) && opened.add(id)) tokens.push({ kind: 'open', id });
    tokens.push(piece.text);
    for (const id of piece.ids.toReversed())
      if (lastPlaces.get(id) === index) tokens.push({ kind: 'close', id });
  }
  return printMarked(tokens);
}
