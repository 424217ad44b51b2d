import { Group } from '../../createTreeFormat.ts';
import type { KeyPath } from '../../Format.ts';
import type { KeyOrder } from '../KeyOrder.ts';
import type { FileEdit } from '../Writer.ts';
import { copyOf, editDraft, inOrder, isEntry, isGroup } from './drafts.ts';
import type { Block, BlockChange, DraftGroup, Slot } from './Layout.ts';
import type { Places, SlotPlace } from './Places.ts';

/** A group that an edit passes through. */
interface Visit {
  group: Group;
  path: KeyPath;
  via: SlotPlace | undefined;
  block: Block | undefined;
  hasMerge: boolean;
  /** Members to write anew: those that the group lacks, or only takes over from elsewhere. */
  drafts: DraftGroup;
  children: Map<string, Visit>;
}

interface PlanOptions {
  copiesGroups: boolean;
  keptDepth: number;
  /** Leaves out the edits that an edit of what they refer to may make needless. */
  skipsReferences: boolean;
}

const COMPUTED = 'code computes its value; change it by hand';
const TAKEN_OVER = 'it is taken over from another place in the file; remove it by hand';
const NO_OBJECT = 'its group is not written as an object of its own in this locale; write it by hand';

/** Turns edits of keys into changes of the objects that spell them. Removals have to come first. */
export class TreePlan {
  private readonly changes = new Map<Block, BlockChange>();
  private readonly places: Places;
  private readonly options: PlanOptions;
  private readonly root: Visit;

  constructor(root: Group, places: Places, options: PlanOptions) {
    this.places = places;
    this.options = options;
    this.root = this.visit(root, [], undefined);
  }

  /** Returns why the edit cannot be made. */
  add(edit: FileEdit, at = this.root): string | undefined {
    const depth = at.path.length;
    const name = edit.path[depth] ?? '';
    const isLast = depth === edit.path.length - 1;
    const member = at.drafts.has(name) ? undefined : at.group.members.get(name);
    const place = member && this.places.slotOf(member, at.block);
    const follows = place ? place.slot.isReference : at.hasMerge;
    if (follows && edit.value !== undefined && this.options.skipsReferences) return undefined;
    if (!member || (place && this.changes.get(place.block)?.removed.has(place.slot)))
      return this.draft(at, edit);

    const { value } = member;
    if (value instanceof Group && !(isLast && edit.value === undefined)) {
      const inner = at.children.get(name) ?? this.visit(value, [...at.path, name], place);
      at.children.set(name, inner);
      if (isLast && value.members.size > 0 && !this.isEmptied(inner)) return isGroup(edit.path);
      if (!isLast && (inner.block || !this.options.copiesGroups)) return this.add(edit, inner);
      if (!isLast) at.drafts.set(name, { value: copyOf(value) });
      return this.draft(at, edit);
    }
    // A module's reader gives `true` for what it cannot compute.
    if (place?.slot.isComputed && [value].flat(Infinity).includes(true)) return COMPUTED;
    if (!isLast) return value === null ? this.draft(at, edit) : isEntry(edit.path.slice(0, depth + 1));
    if (!place) {
      if (edit.value !== undefined) return this.draft(at, edit);
      return TAKEN_OVER;
    }
    const change = this.changeOf(place.block);
    if (edit.value !== undefined) change.replaced.set(place.slot, edit.value);
    else for (const slot of member.isRepeated ? twinsOf(place) : [place.slot]) change.removed.add(slot);
    return undefined;
  }

  finish(order: KeyOrder): Map<Block, BlockChange> {
    this.settle(this.root, order);
    return this.changes;
  }

  private visit(group: Group, path: KeyPath, via: SlotPlace | undefined): Visit {
    const block = this.places.blockOf(group, via);
    return {
      group,
      path,
      via,
      block,
      hasMerge: block?.slots.some(({ name, isReference }) => isReference && name === undefined) ?? false,
      drafts: new Map(),
      children: new Map(),
    };
  }

  private draft(at: Visit, edit: FileEdit): string | undefined {
    if (!at.block) {
      // Of objects that are merged, the last one wins.
      const last = [...at.group.members.values()].at(-1);
      at.block =
        at.group.literal === undefined && last ? this.places.slotOf(last, undefined)?.block : undefined;
    }
    return at.block ? editDraft(at.drafts, edit, at.path.length) : NO_OBJECT;
  }

  private changeOf(block: Block): BlockChange {
    const change = this.changes.get(block) ?? { replaced: new Map(), removed: new Set(), added: new Map() };
    this.changes.set(block, change);
    return change;
  }

  private isEmptied({ path, block, via, drafts, children }: Visit): boolean {
    if (path.length <= this.options.keptDepth) return false;
    if (!block || drafts.size > 0 || !this.places.holds(via, block)) return false;
    const emptied = [...children.values()].filter((child) => this.isEmptied(child));
    const gone = new Set([...(this.changes.get(block)?.removed ?? []), ...emptied.map((it) => it.via?.slot)]);
    return gone.size > 0 && block.slots.every((slot) => gone.has(slot));
  }

  private settle(at: Visit, order: KeyOrder): void {
    for (const [name, child] of at.children) {
      if (at.drafts.has(name)) continue;
      if (child.via && this.isEmptied(child)) this.changeOf(child.via.block).removed.add(child.via.slot);
      else this.settle(child, order);
    }
    if (at.block && at.drafts.size > 0) this.placeDrafts(at, at.block, order);
  }

  private placeDrafts({ group, path, drafts }: Visit, home: Block, order: KeyOrder): void {
    const written = new Map<string, SlotPlace>();
    for (const [name, member] of group.members) {
      const place = this.places.slotOf(member, home);
      if (place) written.set(name, place);
    }
    const siblings = [...written.values()];
    const before = new Map<Slot, Slot | undefined>();
    for (const { name, beside } of order.place(path, [...written.keys()], [...drafts.keys()])) {
      const draft = inOrder(drafts.get(name) ?? { value: null }, [...path, name], order);
      const own = written.get(name);
      if (own) {
        this.changeOf(own.block).removed.delete(own.slot);
        this.changeOf(own.block).replaced.set(own.slot, draft.value);
        continue;
      }
      // What overrides a spread has to follow it.
      const neighbour =
        beside && !group.isOpen && !group.members.has(name) ? siblings[beside.sibling] : undefined;
      const { block, slot } = neighbour ?? { block: home, slot: home.slots.at(-1) };
      const precedes = neighbour && beside?.side === 'before';
      if (precedes && !before.has(neighbour.slot))
        before.set(neighbour.slot, block.slots[block.slots.indexOf(neighbour.slot) - 1]);
      const anchor = precedes ? before.get(neighbour.slot) : slot;
      const { added } = this.changeOf(block);
      added.set(anchor, (added.get(anchor) ?? new Map()).set(name, draft));
    }
  }
}

function twinsOf({ block, slot }: SlotPlace): Slot[] {
  return block.slots.filter(({ name }) => name === slot.name);
}
