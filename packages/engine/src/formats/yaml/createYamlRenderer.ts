import type { Splice } from '../write/applySplices.ts';
import { createBraceRenderer } from '../write/braces/createBraceRenderer.ts';
import type { BraceStyle } from '../write/braces/readBraceStyle.ts';
import { spellValue } from '../write/braces/spellValue.ts';
import { createMarginReader } from '../write/createMarginReader.ts';
import type { Block, BlockChange, Layout, Page, Slot } from '../write/tree/Layout.ts';
import { readYamlStyle, spellAfterColon, spellInline, spellMembers, type YamlStyle } from './spellYaml.ts';

export interface YamlBlock {
  /** It is in braces. */
  isFlow: boolean;
  isInFlow: boolean;
  owner: Slot | undefined;
}

export interface YamlSlot {
  /** Just after the colon. */
  colon: number;
  anchor: string | undefined;
}

export function createYamlRenderer(
  page: Page,
  blocks: ReadonlyMap<Block, YamlBlock>,
  slots: ReadonlyMap<Slot, YamlSlot>,
): Layout['render'] {
  const { text } = page;
  const style = readYamlStyle(page);
  const flowStyle = flowStyleOf(style);
  const renderFlow = createBraceRenderer(text, flowStyle);
  const marginAt = createMarginReader(text);
  const { lineEnd } = style;

  function matchAt(pattern: RegExp, offset: number): string {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0] ?? '';
  }
  const endOfLine = (offset: number): number => offset + matchAt(/[^\r\n]*/y, offset).length;
  function startOfLine(offset: number): number {
    let start = offset;
    while (start > 0 && !/[\r\n]/.test(text.charAt(start - 1))) start--;
    return start;
  }

  /** The comments right above a key are about it, unless they open the file. */
  function aboveComments(lineStart: number): number {
    for (let start = lineStart; start > 0;) {
      const above = startOfLine(start - (text.endsWith('\r\n', start) ? 2 : 1));
      if (!matchAt(/ *#/y, above)) return start;
      start = above;
    }
    return lineStart;
  }

  function replace(slot: Slot, value: unknown): Splice {
    const { colon = slot.valueStart, anchor } = slots.get(slot) ?? {};
    const margin = marginAt(slot.start);
    const old = text.slice(slot.valueStart, slot.valueEnd);
    const end = endOfLine(Math.max(colon, slot.end));
    // A comment stands on the key's line, after the value or after what announces it.
    const head = /^[|>]/.test(old)
      ? matchAt(/[^\r\n]*/y, slot.valueStart)
      : text.slice(colon, slot.valueStart);
    const note =
      text.slice(Math.max(colon, slot.end), end).trimEnd() || (/[ \t]+#[^\r\n]*/.exec(head)?.[0] ?? '');
    const nextLine = matchAt(/\s*#?/y, end);
    const isCrowded = new RegExp(`[\\r\\n]${margin} +(?:#|[\\r\\n])`).test(nextLine);
    const spelled =
      old.startsWith('[') && Array.isArray(value)
        ? ` ${spellValue(value, undefined, flowStyle)}`
        : spellAfterColon(value, margin, style, { mark: old.charAt(0), isCrowded });
    const noted = spelled.replace(/(?=[\r\n])|$/, () => note.replace(/^#/, ' #'));
    // Some files line their values up.
    const padding = old !== '' && /^ +$/.test(head) && noted.startsWith(' ') ? head.slice(1) : '';
    return { start: colon, end, text: (anchor ? ` &${anchor}` : padding) + noted };
  }

  /** Works on whole lines, each of which has its line end. */
  function renderLines(block: Block, { replaced, removed, added }: BlockChange): Splice[] {
    const splices = Array.from(replaced, ([slot, value]) => replace(slot, value));
    const margin = marginAt(block.slots[0]?.start ?? block.start);
    for (const slot of [undefined, ...block.slots]) {
      const members = added.get(slot);
      const isRemoved = slot !== undefined && removed.has(slot);
      if (!members && !isRemoved) continue;
      const start = slot ? startOfLine(slot.start) : aboveComments(startOfLine(block.start));
      const end = slot ? slot.end + matchAt(/[^\r\n]*(?:\r\n?|\n)/y, slot.end).length : start;
      if (isRemoved) splices.push({ start, end, text: '' });
      if (members) splices.push({ start: end, end, text: spellMembers(members, margin, style) + lineEnd });
    }
    return splices;
  }

  return (block, change) => {
    const { isFlow, isInFlow, owner } = blocks.get(block) ?? {};
    const fresh = block.slots.length === 0 && !isInFlow ? change.added.get(undefined) : undefined;
    const isEmptied = !isFlow && change.removed.size === block.slots.length && change.added.size === 0;
    if (owner && (fresh || isEmptied)) return [replace(owner, fresh ?? {})];
    if (fresh) return [{ start: block.start, end: block.end, text: spellMembers(fresh, '', style) }];
    if (isEmptied) return [{ start: block.start, end: endOfLine(block.slots.at(-1)?.end ?? 0), text: '{}' }];
    return isFlow ? renderFlow(block, change) : renderLines(block, change);
  };
}

function flowStyleOf(style: YamlStyle): BraceStyle {
  const spell = (text: string, mark: string): string =>
    spellInline(text, mark === '' && /[,[\]{}:]/.test(text) ? style.neededQuote : mark, style);
  return {
    lineEnd: style.lineEnd,
    indent: style.indent,
    colon: ': ',
    isCompact: true,
    hasInlineLists: true,
    hasTrailingCommas: false,
    comment: /#[^\r\n]*/y,
    spellKey: (name) => spell(name, ''),
    spellText: (text, previous) => spell(text, /^["']/.exec(previous)?.[0] ?? style.usualQuote),
  };
}
