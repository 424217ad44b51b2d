import { type Draft, membersOf } from '../tree/Layout.ts';
import type { BraceStyle } from './readBraceStyle.ts';

/** `margin` is the indentation of the line that the value starts on. Without one, it stays on that line. */
export function spellValue(
  value: unknown,
  margin: string | undefined,
  style: BraceStyle,
  previous = '',
): string {
  if (typeof value === 'string') return style.spellText(value, previous);
  const members = membersOf(value);
  if (members) {
    const inner = margin === undefined ? undefined : margin + style.indent;
    const items = members.map(([name, draft]) => spellMember(name, draft, inner, style));
    return `{${joinItems(items, margin, style)}}`;
  }
  if (!Array.isArray(value)) return JSON.stringify(value) ?? 'null';

  const wasInline = previous.startsWith('[') && previous !== '[]' ? !/[\r\n]/.test(previous) : undefined;
  const isInline = wasInline ?? (style.hasInlineLists && value.every((item) => typeof item !== 'object'));
  const outer = isInline ? undefined : margin;
  const inner = outer === undefined ? undefined : outer + style.indent;
  const items = value.map((item) => spellValue(item, inner, style));
  return `[${joinItems(items, outer, style)}]`;
}

export function spellMember(
  name: string,
  draft: Draft,
  margin: string | undefined,
  style: BraceStyle,
): string {
  const { spellComment, lineEnd } = style;
  const notes =
    draft.comment && spellComment && margin !== undefined
      ? draft.comment.split(/\r\n?|\n/).map((line) => spellComment(line).trimEnd() + lineEnd + margin)
      : [];
  return notes.join('') + style.spellKey(name) + style.colon + spellValue(draft.value, margin, style);
}

function joinItems(items: readonly string[], margin: string | undefined, style: BraceStyle): string {
  if (items.length === 0 || margin === undefined) return items.join(style.colon.endsWith(' ') ? ', ' : ',');
  const lead = style.lineEnd + margin + style.indent;
  return lead + items.join(`,${lead}`) + (style.hasTrailingCommas ? ',' : '') + style.lineEnd + margin;
}
