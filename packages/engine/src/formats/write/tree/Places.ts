import { Group, type Member } from '../../createTreeFormat.ts';
import type { Block, Layout, Slot } from './Layout.ts';

export interface LaidOutPart {
  /** What the reader adds to its offsets. */
  start: number;
  layout: Layout;
}

export interface SlotPlace {
  slot: Slot;
  block: Block;
}

/** Leads from the groups that a reader built to where they are written, in the files that may change. */
export class Places {
  private readonly blocks = new Map<number, Block>();
  private readonly slots = new Map<number, SlotPlace>();
  /** How many paths lead to each. More than one do through an alias, a merge or a constant. */
  private readonly uses = new Map<Block | Slot | undefined, number>();
  private readonly parts = new Map<Block, LaidOutPart>();

  constructor(root: Group, parts: readonly LaidOutPart[]) {
    for (const part of parts) {
      for (const block of part.layout.blocks) {
        this.parts.set(block, part);
        this.blocks.set(part.start + block.start, block);
        for (const slot of block.slots) this.slots.set(part.start + slot.start, { slot, block });
      }
    }
    this.count(root);
  }

  /** The object that spells a group, unless a change there would be meant for another path. */
  blockOf(group: Group, via: SlotPlace | undefined): Block | undefined {
    const block = this.blocks.get(group.literal ?? -1);
    return block && (this.uses.get(block) === 1 || this.holds(via, block)) ? block : undefined;
  }

  /** The same for a member of a group that `home` spells. */
  slotOf({ offset }: Member, home: Block | undefined): SlotPlace | undefined {
    const place = this.slots.get(offset);
    return place && (place.block === home || this.uses.get(place.slot) === 1) ? place : undefined;
  }

  /** Whether the object is written right there, as the member's value. */
  holds(via: SlotPlace | undefined, block: Block): boolean {
    if (!via || this.parts.get(via.block) !== this.parts.get(block)) return false;
    return via.slot.valueStart <= block.start && block.start < via.slot.end;
  }

  private count(group: Group): void {
    const tally = (it: Block | Slot | undefined): unknown => this.uses.set(it, (this.uses.get(it) ?? 0) + 1);
    tally(this.blocks.get(group.literal ?? -1));
    for (const { offset, value } of group.members.values()) {
      tally(this.slots.get(offset)?.slot);
      if (value instanceof Group) this.count(value);
    }
  }
}
