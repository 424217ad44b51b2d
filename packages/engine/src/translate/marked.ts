import type { MarkedText } from './types.ts';

export interface Mark {
  kind: 'empty' | 'open' | 'close';
  /** `x1` or `g2`: its key in `marks`. */
  id: string;
}

/** A string is plain text, without escapes. */
export type MarkedToken = string | Mark;

const MARK = /<\s?(\/?)\s?([xg]\d{1,6})\s?(\/?)\s?>/g;
const ENTITY = /&(?:amp|lt|gt|quot|apos|#39|#34|#x27);/g;
const SIGNS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#34;': '"' };

/** It never fails: engines are loose with XML, so a sign that starts no mark or escape is text. */
export function parseMarked(text: MarkedText): MarkedToken[] {
  const tokens: MarkedToken[] = [];
  let end = 0;
  function addText(until: number): void {
    if (until > end) tokens.push(text.slice(end, until).replaceAll(ENTITY, (it) => SIGNS[it] ?? "'"));
  }
  for (const { 0: whole, 1: closes, 2: id = '', 3: isEmpty, index } of text.matchAll(MARK)) {
    addText(index);
    end = index + whole.length;
    const last = tokens.at(-1);
    const isSingle = id.startsWith('x');
    // An XML writer may spell `<x1/>` as `<x1></x1>`.
    if (closes && isSingle && typeof last === 'object' && last.id === id) continue;
    tokens.push({ kind: closes ? 'close' : isEmpty || isSingle ? 'empty' : 'open', id });
  }
  addText(text.length);
  return tokens;
}

export function printMarked(tokens: readonly MarkedToken[]): MarkedText {
  return tokens
    .map((token) => {
      if (typeof token === 'string')
        return token.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
      return `<${token.kind === 'close' ? '/' : ''}${token.id}${token.kind === 'empty' ? '/' : ''}>`;
    })
    .join('');
}

/** The text between the marks, with `gap` for each `<x1/>`. */
export function proseOf(text: MarkedText, gap = ' '): string {
  return parseMarked(text)
    .map((token) => (typeof token === 'string' ? token : token.kind === 'empty' ? gap : ''))
    .join('');
}

export function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text);
}

/** The whitespace before a text, the text, and the whitespace after it. */
export function splitPadding(text: string): [string, string, string] {
  const start = text.length - text.trimStart().length;
  const core = text.trim();
  return [text.slice(0, start), core, text.slice(start + core.length)];
}
