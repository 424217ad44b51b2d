import type { TermFinder } from '../../glossary/types.ts';
import { SLOT } from '../../qa/wording/Phrase.ts';
import { CODE_TAGS } from '../../syntaxes/htmlTags.ts';
import type { MarkedToken } from '../marked.ts';
import { findVerbatim } from './findVerbatim.ts';
import { markupOf } from './markupOf.ts';
import { isFork, joinTexts, type Markup, type Part } from './Part.ts';

/** What a mark stands for. */
export interface Hidden {
  parts: Part[];
  /** For a pair of marks. */
  closing?: Part[];
}

interface Kept extends Hidden {
  tag?: Markup | undefined;
}

/** Unlike a placeholder's slot, it ends an address. */
const TAG_SLOT = '\uFFFB';

/** Puts a mark in the place of all that an engine must leave alone. */
export function markParts(
  parts: readonly Part[],
  findNames: TermFinder<unknown> | undefined,
): { tokens: MarkedToken[]; hidden: Map<string, Hidden> } {
  const row = separate(parts, findNames);
  const partners = pairTags(row);
  const tokens: MarkedToken[] = [];
  const hidden = new Map<string, Hidden>();
  const closings = new Map<number, string>();
  const partsIn = (start: number, end: number): Part[] =>
    row.slice(start, end + 1).flatMap((it) => (typeof it === 'string' ? it : it.parts));

  for (let at = 0; at < row.length; at++) {
    const piece = row[at] ?? '';
    const closes = closings.get(at);
    const end = partners.get(at) ?? at;
    if (typeof piece === 'string') tokens.push(piece);
    else if (closes) tokens.push({ kind: 'close', id: closes });
    else if (end > at + 1 && !CODE_TAGS.has(piece.tag?.name ?? '')) {
      const id = `g${hidden.size + 1}`;
      hidden.set(id, { parts: piece.parts, closing: partsIn(end, end) });
      closings.set(end, id);
      tokens.push({ kind: 'open', id });
    } else {
      const id = `x${hidden.size + 1}`;
      hidden.set(id, { parts: partsIn(at, end) });
      tokens.push({ kind: 'empty', id });
      at = end;
    }
  }
  return { tokens, hidden };
}

/** Prose, and what is kept. A placeholder within an address or an attribute is kept as one with it. */
function separate(parts: readonly Part[], findNames: TermFinder<unknown> | undefined): (string | Kept)[] {
  const cells = parts.flatMap((part): Part[] => (typeof part === 'string' ? part.split('') : [part]));
  const text = cells
    .map((cell) => (typeof cell === 'string' ? cell : cell.kind === 'placeholder' ? SLOT : TAG_SLOT))
    .join('');
  const row: (string | Kept)[] = [];
  let done = 0;
  function addUntil(end: number): void {
    for (const part of joinTexts(cells.slice(done, end)))
      row.push(typeof part === 'string' ? part : { parts: [part], tag: isFork(part) ? undefined : part });
  }
  for (const { start, end } of findVerbatim(text, findNames)) {
    const kept = text.slice(start, end);
    // It would take one tag of a pair with it.
    if (kept.includes(TAG_SLOT) && !kept.startsWith('<')) continue;
    addUntil(start);
    const tag = kept.startsWith('<') ? markupOf({ kind: 'tag', text: kept }) : undefined;
    row.push({ parts: joinTexts(cells.slice(start, end)), tag });
    done = end;
  }
  addUntil(cells.length);
  return row;
}

/** The place of each opening tag's closing one. */
function pairTags(row: readonly (string | Kept)[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: { name: string; at: number }[] = [];
  for (const [at, piece] of row.entries()) {
    const tag = typeof piece === 'string' ? undefined : piece.tag;
    if (tag?.kind === 'open') open.push({ name: tag.name, at });
    const depth = tag?.kind === 'close' ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    const [opening] = depth === -1 ? [] : open.splice(depth);
    if (opening) partners.set(opening.at, at);
  }
  return partners;
}
