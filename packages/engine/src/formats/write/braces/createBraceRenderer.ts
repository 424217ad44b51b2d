import type { Splice } from '../applySplices.ts';
import { createMarginReader } from '../createMarginReader.ts';
import type { Block, BlockChange, Layout, Slot } from '../tree/Layout.ts';
import { cutIntoItems, type Item } from './cutIntoItems.ts';
import type { BraceStyle } from './readBraceStyle.ts';
import { spellMember, spellValue } from './spellValue.ts';

const LINE_BREAK = /[\r\n]/;

export function createBraceRenderer(text: string, style: BraceStyle): Layout['render'] {
  const marginAt = createMarginReader(text);

  function replace(slot: Slot, value: unknown, isInline: boolean): Splice {
    const previous = text.slice(slot.valueStart, slot.valueEnd);
    const spelled = spellValue(value, isInline ? undefined : marginAt(slot.start), style, previous);
    const isShorthand = slot.start === slot.valueStart;
    return {
      start: slot.valueStart,
      end: slot.valueEnd,
      text: isShorthand ? previous + style.colon + spelled : spelled,
    };
  }

  function rearrange(block: Block, { removed, added }: BlockChange, isInline: boolean): Splice[] {
    const cut = cutIntoItems(text, block, style.comment);
    const [first] = block.slots;
    const outer = marginAt(block.start);
    const onOwnLine = block.slots.find((_, index) => LINE_BREAK.test(cut.items[index]?.lead ?? ''));
    const margin = onOwnLine ? marginAt(onOwnLine.start) : outer + style.indent;
    const newLead = isInline ? (style.colon.endsWith(' ') ? ' ' : '') : style.lineEnd + margin;

    const items: Item[] = [];
    /** What removed members leave behind: the comments and blank lines above them. */
    let left: string | undefined;
    function push(item: Item): void {
      items.push(left === undefined ? item : { ...item, lead: joinLeads(left, item.lead) });
      left = undefined;
    }
    function pushAdded(anchor: Slot | undefined): void {
      for (const [name, draft] of added.get(anchor) ?? [])
        push({
          lead: newLead,
          body: spellMember(name, draft, isInline ? undefined : margin, style),
          gap: '',
          tail: '',
        });
    }

    pushAdded(undefined);
    const [head] = items;
    const [oldHead] = cut.items;
    if (head && oldHead) {
      // What stands on the line of the opening brace stays there.
      const [onBraceLine = ''] = oldHead.lead.split(LINE_BREAK, 1);
      const below = oldHead.lead.slice(onBraceLine.length);
      head.lead = onBraceLine + (below && newLead);
      oldHead.lead = below || newLead;
    }
    for (const [index, slot] of block.slots.entries()) {
      const item = cut.items[index];
      if (item && removed.has(slot)) left = left === undefined ? item.lead : joinLeads(left, item.lead);
      else if (item) push(item);
      pushAdded(slot);
    }

    let closing = (left?.trim() ? left.trimEnd() : '') + cut.closing;
    if (items.length === 0 && closing.trim() === '') closing = '';
    else if ((!first && !isInline) || left?.trim()) closing = closing.trimEnd() + style.lineEnd + outer;
    const endsInComma = first ? cut.hasTrailingComma : style.hasTrailingCommas && !isInline;
    return splicesBetween(block, items, { closing, endsInComma });
  }

  /** Only what lies between the members that stay is written, so that changes inside them are independent. */
  function splicesBetween(
    block: Block,
    items: readonly Item[],
    end: { closing: string; endsInComma: boolean },
  ): Splice[] {
    const splices: Splice[] = [];
    let start = block.start + 1;
    let pending = '';
    function flush(upTo: number): void {
      if (pending !== text.slice(start, upTo)) splices.push({ start, end: upTo, text: pending });
    }
    for (const [index, { lead, body, gap, tail }] of items.entries()) {
      pending += lead;
      if (typeof body === 'string') pending += body;
      else {
        flush(body.start);
        [start, pending] = [body.end, ''];
      }
      pending += gap + (end.endsInComma || index < items.length - 1 ? ',' : '') + tail;
    }
    pending += end.closing;
    flush(block.end - 1);
    return splices;
  }

  return (block, change) => {
    const isInline =
      block.slots.length > 0 ? !LINE_BREAK.test(text.slice(block.start, block.end)) : style.isCompact;
    const replacements = Array.from(change.replaced, ([slot, value]) => replace(slot, value, isInline));
    const isRearranged = change.removed.size + change.added.size > 0;
    return isRearranged ? [...replacements, ...rearrange(block, change, isInline)] : replacements;
  };
}

/** The lead of a member that takes the place of a removed one. */
function joinLeads(removed: string, own: string): string {
  if (!LINE_BREAK.test(own)) return removed + own.trimStart();
  const lastBreak = Math.max(removed.lastIndexOf('\n'), removed.lastIndexOf('\r'), 0);
  const above = removed.slice(0, lastBreak).replace(/\r$/, '');
  return above.trim() === '' && /\n\s*\n/.test(own) ? own : above + own;
}
