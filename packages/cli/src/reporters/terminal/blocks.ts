// The parts that reports on texts are made of, as opposed to those on findings.
import { clamp, hang, indent, pad, truncate, wrap } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import type { Named, Placed } from '../../transfer/nameTexts.ts';
import type { Conflict, Edit } from '../../transfer/results.ts';
import { formatLocation, type Style } from './style.ts';

export interface BlockStyle extends Style {
  verbose?: boolean;
}

const ITEMS_SHOWN = 8;
const MARKERS = { done: ['✓', 'green'], warning: ['!', 'yellow'], note: ['•', 'blue'] } as const;

export function statusLines(kind: keyof typeof MARKERS, text: string, { colors, width }: Style): string[] {
  const [marker, color] = MARKERS[kind];
  return hang(colors[color](marker), wrap(plainText(text), width - 2));
}

/** A heading with its first few items below it. Nothing if there are none. */
export function listBlock<Item>(
  kind: keyof typeof MARKERS,
  heading: string,
  items: readonly Item[],
  linesOf: (item: Item) => string | string[],
  style: BlockStyle,
): string[] {
  if (items.length === 0) return [];
  const shown = style.verbose ? items : items.slice(0, ITEMS_SHOWN);
  const more = items.length - shown.length;
  const rest = more > 0 ? [style.colors.dim(`${formatCount(more)} more under --verbose`)] : [];
  return [...statusLines(kind, heading, style), ...indent([...shown.flatMap(linesOf), ...rest])];
}

export function keyLine({ key, locale }: { key: string; locale?: string }, style: BlockStyle): string {
  const suffix = locale ? `  ${plainText(locale)}` : '';
  const name = style.verbose ? plainText(key) : truncate(plainText(key), style.width - 2 - suffix.length);
  return name + style.colors.dim(suffix);
}

export function textLines(label: string, text: string, { colors, width, verbose }: BlockStyle): string[] {
  const plain = plainText(text) || '(empty)';
  const room = width - 5 - label.length;
  return indent(hang(colors.dim(label), verbose ? wrap(plain, room) : clamp(plain, room, 2)));
}

export function conflictBlock(
  conflicts: readonly Placed<Conflict>[],
  consequence: string,
  style: BlockStyle,
): string[] {
  const heading = `${counted(conflicts.length, 'conflict')}, where both sides have changed a text. ${consequence}`;
  const linesOf = (conflict: Placed<Conflict>): string[] => [
    `${keyLine(conflict, style)}  ${style.colors.dim(formatLocation(conflict, style))}`,
    ...textLines(pad('file', 7), conflict.local, style),
    ...textLines(pad('server', 7), conflict.server, style),
  ];
  return listBlock('warning', heading, conflicts, linesOf, style);
}

/** The texts that were written, where they are few enough to read or were asked for. */
export function changeBlock(
  changes: readonly Named<Pick<Edit, 'locale' | 'before' | 'after'>>[],
  total: number,
  style: BlockStyle & { dryRun: boolean },
): string[] {
  if (total > ITEMS_SHOWN && !style.verbose && !style.dryRun) return [];
  const shown = style.verbose ? changes : changes.slice(0, ITEMS_SHOWN);
  const lines = shown.flatMap((change) => [
    keyLine(change, style),
    ...(change.before === null ? [] : textLines('-', change.before, style)),
    ...(change.after === null ? [] : textLines('+', change.after, style)),
  ]);
  const more = total - shown.length;
  return indent(more > 0 ? [...lines, style.colors.dim(`and ${formatCount(more)} more`)] : lines);
}
