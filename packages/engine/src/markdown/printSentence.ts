import { type MarkedToken, parseMarked } from '../translate/marked.ts';
import type { MarkedText } from '../translate/types.ts';
import type { Block, MarkdownDocument, Sentence } from './types.ts';

const WORD_CHARACTER = /[^\s\p{P}\p{S}]/u;
const ALWAYS =
  /\\(?![\p{L}\p{N} ])|[`[\]]|(?<! )[*~]|[*~](?! )|(?<![\p{L}\p{N}_])_+|_+(?![\p{L}\p{N}_])|\$(?![\d ])(?=.*\$)|(?<=\$)\$|\{(?=[{%#:])|(?<=\{)\{/gu;

interface Place {
  document: MarkdownDocument;
  block: Block;
}

/** A translation as Markdown in which only its marks are syntax, or nothing if they are not the sentence's. */
export function printSentence(sentence: Sentence, translation: MarkedText, place: Place): string | undefined {
  const tokens = tidy(translation);
  if (!hasEveryMark(tokens, sentence)) return undefined;
  const pieces = tokens.map((token) => {
    if (typeof token === 'string') return escapeText(token, place);
    const marker = sentence.markers.get(token.id);
    return marker?.kind === 'group' && token.kind !== 'empty'
      ? marker[token.kind]
      : (sentence.marks[token.id] ?? '');
  });
  for (const [index, token] of tokens.entries()) {
    if (typeof token === 'string') continue;
    if (pieces[index]?.startsWith('[') && typeof tokens[index - 1] === 'string')
      pieces[index - 1] = pieces[index - 1]?.replace(/!$/, '\\!') ?? '';
    if (token.kind === 'open' && /^[*_~]/.test(pieces[index] ?? '')) {
      const close = tokens.findLastIndex((it) => typeof it !== 'string' && it.id === token.id);
      keepFlanking(pieces, index, close);
    }
  }
  const markdown = pieces.join('');
  const before = place.document.text.slice(Math.max(0, sentence.start - 80), sentence.start);
  const startsLine = sentence.start === place.block.start || /[\r\n][\s>]*$/.test(before);
  if (place.block.kind.includes('atxHeading')) return markdown.replace(/(^| )(#+)$/, '$1\\$2');
  if (!startsLine || typeof tokens[0] !== 'string' || place.block.kind.endsWith('tableRow')) return markdown;
  return markdown.replace(/^[#>+=:|-]|^[!?](?=[!?]{2})/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** On one line, and with no space just inside a mark, where it would undo emphasis. */
function tidy(translation: MarkedText): MarkedToken[] {
  return parseMarked(
    translation
      .toWellFormed()
      .replaceAll(/[\p{Cc}\u2028\u2029 ]+/gu, ' ')
      .replaceAll(/(?:<g\d+>\s*)+/g, (marks) =>
        /\s/.test(marks) ? ` ${marks.replaceAll(/\s/g, '')}` : marks,
      )
      .replaceAll(/(?:\s?<\/g\d+>)+/g, (marks) =>
        /\s/.test(marks) ? `${marks.replaceAll(/\s/g, '')} ` : marks,
      )
      .replaceAll(/ {2,}/g, ' ')
      .trim(),
  );
}

function hasEveryMark(tokens: readonly MarkedToken[], { markers }: Sentence): boolean {
  const unused = new Set(markers.keys());
  const open: string[] = [];
  for (const token of tokens) {
    if (typeof token === 'string') continue;
    if (token.kind === 'close' ? open.pop() !== token.id : !unused.delete(token.id)) return false;
    if (token.kind === 'empty' && token.id.startsWith('g')) return false;
    if (token.kind === 'open') open.push(token.id);
  }
  return tokens.length > 0 && unused.size === 0 && open.length === 0;
}

function escapeText(text: string, { document, block }: Place): string {
  let escaped = text
    .replaceAll(/&(?=#?\w+;)/g, '&amp;')
    .replaceAll(ALWAYS, (signs) => signs.replaceAll(/./g, '\\$&'));
  if (document.options.mdx)
    escaped = escaped.replaceAll(/\\.|[{}]/g, (it) => (it.length > 1 ? it : `\\${it}`));
  if (block.kind.endsWith('tableRow')) escaped = escaped.replaceAll('|', '\\|');
  return escaped.replaceAll(/<(?! )/g, '&lt;');
}

/** `_` does not work within a word, and no emphasis between a letter and punctuation, as in `**「語」**です`. */
function keepFlanking(pieces: string[], open: number, close: number): void {
  const before = /.$/u.exec(pieces[open - 1] ?? '')?.[0] ?? '';
  const after = /^./u.exec(pieces[close + 1] ?? '')?.[0] ?? '';
  if (!WORD_CHARACTER.test(before + after)) return;
  for (const index of [open, close]) pieces[index] = pieces[index]?.replaceAll('_', '*') ?? '';
  if (WORD_CHARACTER.test(before) && /^[\p{P}\p{S}]/u.test(pieces[open + 1] ?? ''))
    pieces[open - 1] = pieces[open - 1]?.replace(/.$/u, entityOf) ?? '';
  if (WORD_CHARACTER.test(after) && /[\p{P}\p{S}]$/u.test(pieces[close - 1] ?? ''))
    pieces[close + 1] = pieces[close + 1]?.replace(/^./u, entityOf) ?? '';
}

function entityOf(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
