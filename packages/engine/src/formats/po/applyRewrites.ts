import { isDeepStrictEqual } from 'node:util';
import { FormatError } from '../createTreeFormat.ts';
import { applySplices, type Splice } from '../write/applySplices.ts';
import type { KeyOrder } from '../write/KeyOrder.ts';
import { PoDocument } from './PoDocument.ts';
import type { PoStyle } from './spellField.ts';

/** An entry as it is to be. One without forms is removed. */
export interface Rewrite {
  name: string;
  forms: string[] | undefined;
  lines: string;
}

/** The new text. Undefined if, read again, it differs in anything but those entries. */
export function applyRewrites(
  document: PoDocument,
  rewrites: readonly Rewrite[],
  order: KeyOrder,
  style: PoStyle,
): string | undefined {
  const spliced = applySplices(document.text, splicesFor(document, rewrites, order, style));
  // The first entry has no blank line before it that could go with it.
  const text = /^\s/.test(document.text) ? spliced : spliced.trimStart();
  return isSound(text, document, rewrites) ? text : undefined;
}

function splicesFor(
  document: PoDocument,
  rewrites: readonly Rewrite[],
  order: KeyOrder,
  style: PoStyle,
): Splice[] {
  const gap = style.lineEnd.repeat(2);
  const splices: Splice[] = [];
  const added = new Map<string, string>();
  for (const { name, forms, lines } of rewrites) {
    const items = document.byName.get(name) ?? [];
    const last = items.at(-1);
    if (!last) added.set(name, lines);
    else if (forms) splices.push({ start: last.span.start, end: last.span.end, text: lines });
    else for (const { span } of items) splices.push(document.removal(span.start, span.end));
  }

  const names = [...document.byName.keys()];
  const previous = new Map(document.items.map((item, index) => [item, document.items[index - 1]]));
  for (const { name, beside } of order.place([], names, [...added.keys()])) {
    const neighbour = beside && document.find(names[beside.sibling] ?? '')?.item;
    const anchor =
      neighbour && beside.side === 'before' ? previous.get(neighbour) : (neighbour ?? document.items.at(-1));
    const at = anchor?.span.end ?? 0;
    splices.push({ start: at, end: at, text: anchor ? gap + added.get(name) : added.get(name) + gap });
  }
  return [...splices, ...document.removeObsolete(new Set(added.keys()))];
}

function isSound(text: string, before: PoDocument, rewrites: readonly Rewrite[]): boolean {
  const formsIn = ({ byName }: PoDocument): Map<string, string[] | undefined> =>
    new Map(Array.from(byName, ([name, items]) => [name, items.at(-1)?.translations]));
  const expected = formsIn(before);
  for (const { name, forms } of rewrites) {
    if (forms) expected.set(name, forms);
    else expected.delete(name);
  }
  try {
    return isDeepStrictEqual(formsIn(new PoDocument(text, before.options)), expected);
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}
