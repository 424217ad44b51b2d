import { decodeHTMLStrict } from 'entities';
import { findToken, type Token } from './tokenize.ts';
import type { Inline, Range } from './types.ts';

export interface Source {
  text: string;
  /** For each character: 0, or which kind of foreign syntax it is. */
  foreign: Uint8Array;
}

export const FOREIGN = { inline: 1, lines: 2 };

const LINE_LAYOUT = /^(?:line(?:Ending|Prefix|Suffix)|blockQuotePrefix|\w+Indent|whitespace)$/;
const WALL = /^(?:hardBreak|taskListCheck)/;
/** Space, an emoji's name, or text up to the next of them or the end of a sentence without space after it. */
const PIECE = /([ \t]+)|((?<![\w:]):[a-z+][\w+-]*:(?![\w:]))|[^ \t。！？]+[。！？]*[」』）”]*|[。！？]+/g;
const TAG = /^<(\/?)([A-Za-z][\w.:-]*)?/;
const VERBATIM_TAG = /^<(?:code|kbd|samp|var|pre|tt|script|style)\b|^<[^>]*\btranslate=["']?no\b/i;

export function readInlines(tokens: readonly Token[], source: Source): Inline[] {
  const inlines: Inline[] = [];
  for (const token of tokens) {
    for (const inline of readToken(token, source)) {
      const last = inlines.at(-1);
      if (last?.kind === 'space' && inline.kind === 'space') {
        last.end = Math.max(last.end, inline.end);
        last.isLineEnd ||= inline.isLineEnd;
      } else if (last && isHardBreak(last) && inline.kind === 'space')
        last.end = Math.max(last.end, inline.end);
      else inlines.push(inline);
    }
  }
  return pairTags(inlines, source.text);
}

/** It reaches to the text of the next line. */
export function isHardBreak(inline: Inline): boolean {
  return inline.kind === 'wall' && inline.id.startsWith('hardBreak');
}

/** The same when it is wrapped elsewhere. */
export function idOf(text: string, { start, end }: Range): string {
  return text.slice(start, end).replaceAll(/[ \t]*[\r\n][\s>]*/g, ' ');
}

function readToken(token: Token, source: Source): Inline[] {
  const { type, start, end } = token;
  const { text } = source;
  if (type === 'data') return readData(token, source);
  if (LINE_LAYOUT.test(type)) return [{ kind: 'space', start, end, isLineEnd: type === 'lineEnding' }];
  if (WALL.test(type)) return [{ kind: 'wall', start, end, id: type }];
  if (type === 'characterEscape') return [{ kind: 'text', start, end, value: text.charAt(end - 1) }];
  if (type === 'characterReference') {
    const value = decodeHTMLStrict(text.slice(start, end));
    // What cannot be seen stays spelled out.
    if (!/[\s\p{C}\uFFFD]/u.test(value)) return [{ kind: 'text', start, end, value }];
  }
  const label = findToken(token, 'label');
  const content = label ? findToken(label, 'labelText') : findToken(token, `${type}Text`);
  const isGroup = /^(?:link|image|emphasis|strong|strikethrough)$/.test(type);
  if (!content || !isGroup) return [{ kind: 'atom', start, end, id: idOf(text, token) }];

  const open = text.slice(start, content.start);
  let close = text.slice(content.end, end);
  // Its text is also its label, which must outlive the translation.
  if (close === ']' || close === '][]') close = `][${text.slice(content.start, content.end)}]`;
  const id = label ? open + idOf(close, { start: 0, end: close.length }) : type;
  return [{ kind: 'group', start, end, id, open, close, children: readInlines(content.children, source) }];
}

function readData(token: Range, { text, foreign }: Source): Inline[] {
  const inlines: Inline[] = [];
  for (let from = token.start, to = from; from < token.end; from = to) {
    while (to < token.end && foreign[to] === foreign[from]) to++;
    const stretch = text.slice(from, to);
    if (foreign[from]) {
      inlines.push({
        kind: foreign[from] === FOREIGN.lines ? 'wall' : 'atom',
        start: from,
        end: to,
        id: stretch,
      });
      continue;
    }
    for (const { 0: value, 1: space, 2: emoji, index } of stretch.matchAll(PIECE)) {
      const range = { start: from + index, end: from + index + value.length };
      if (space) inlines.push({ kind: 'space', ...range, isLineEnd: false });
      else inlines.push(emoji ? { kind: 'atom', ...range, id: value } : { kind: 'text', ...range, value });
    }
  }
  return inlines;
}

/** Makes a group of an HTML or JSX element that closes in the same text. */
function pairTags(inlines: readonly Inline[], text: string): Inline[] {
  const paired: Inline[] = [];
  const unclosed: { name: string; index: number }[] = [];
  for (const inline of inlines) {
    const [tag, closes, name = ''] = (inline.kind === 'atom' && TAG.exec(inline.id)) || [];
    const depth = closes ? unclosed.findLastIndex((it) => it.name === name) : -1;
    const [opener] = depth === -1 ? [] : unclosed.splice(depth);
    const [first, ...children] = opener ? paired.splice(opener.index) : [];
    if (!first) {
      if (tag && !closes && text[inline.end - 2] !== '/') unclosed.push({ name, index: paired.length });
      paired.push(inline);
      continue;
    }
    const range = { start: first.start, end: inline.end };
    const [open, close] = [text.slice(first.start, first.end), text.slice(inline.start, inline.end)];
    if (VERBATIM_TAG.test(open)) paired.push({ kind: 'atom', ...range, id: idOf(text, range) });
    else paired.push({ kind: 'group', ...range, id: idOf(text, first), open, close, children });
  }
  return paired;
}
