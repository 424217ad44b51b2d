import { isDeepStrictEqual } from 'node:util';
import { flatten, FormatError, Group, offsetOf } from '../../createTreeFormat.ts';
import { type KeyPath, pathOf } from '../../Format.ts';
import { partsOf } from '../../partsOf.ts';
import { applySplices } from '../applySplices.ts';
import type { KeyOrder } from '../KeyOrder.ts';
import type { FileEdit, Refusals } from '../Writer.ts';
import { idOf } from './createSpeller.ts';
import type { Page, TreeSyntax } from './Layout.ts';
import { Places } from './Places.ts';
import { TreePlan } from './TreePlan.ts';

export interface TreeContext {
  syntax: TreeSyntax;
  locale: string;
  keptDepth: number;
  isForeign(path: string): boolean;
}

const MAX_REPAIRS = 2;

/** One state of a locale file and of the files that it imports. Edits give a new one. */
export class TreeDocument {
  /** The locale file comes first. */
  readonly pages: readonly [Page, ...Page[]];
  /** By `idOf`, without what is taken over from another locale. */
  readonly entries = new Map<string, { path: KeyPath; value: unknown }>();
  private readonly context: TreeContext;
  private readonly root: Group;
  private readonly starts: number[];

  /** Throws if it does not parse. */
  constructor(pages: readonly [Page, ...Page[]], context: TreeContext) {
    const [{ path, text }, ...imported] = pages;
    const origin = {
      path,
      locale: context.locale,
      imports: new Map(imported.map((it) => [it.path, it.text])),
    };
    const parts = partsOf(origin, text);
    this.pages = pages;
    this.context = context;
    this.root = context.syntax.readTree(text, origin);
    this.starts = parts.map(({ start }) => start);

    const foreign = parts.filter((part) => part.path !== path && context.isForeign(part.path));
    for (const entry of flatten(this.root).entries) {
      const keyPath = pathOf(entry);
      const offset = foreign.length > 0 ? offsetOf(this.root, keyPath) : 0;
      if (!foreign.some((part) => part.start <= offset && offset <= part.start + part.text.length))
        this.entries.set(idOf(keyPath), { path: keyPath, value: entry.value });
    }
  }

  groupAt(path: KeyPath): Group | undefined {
    let node: unknown = this.root;
    for (const name of path) node = node instanceof Group ? node.members.get(name)?.value : undefined;
    return node instanceof Group ? node : undefined;
  }

  private entriesBelow(path: KeyPath): KeyPath[] {
    const group = this.groupAt(path);
    return group ? flatten(group).entries.map((entry) => [...path, ...pathOf(entry)]) : [];
  }

  /** The names in each group. */
  groups(group = this.root): string[][] {
    const inner = [...group.members.values()].flatMap(({ value }) =>
      value instanceof Group ? this.groups(value) : [],
    );
    return [[...group.members.keys()], ...inner];
  }

  /** Undefined if the result, read again, differs in anything but the edits that were not refused. */
  tryEdits(
    edits: readonly FileEdit[],
    order: KeyOrder,
  ): { document: TreeDocument; refused: Refusals } | undefined {
    try {
      const refused: Refusals = new Map();
      let document = this.edited(edits, order, refused, { skipsReferences: true });
      // Later rounds make the skipped edits, and give an entry that shared an edited value its own.
      for (let round = 0; ; round++) {
        const steps = document.stepsTo(this.entriesAfter(edits.filter((edit) => !refused.has(edit))));
        if (steps.length === 0) return { document, refused };
        if (round === MAX_REPAIRS) return undefined;
        document = document.edited(steps, order, refused, { skipsReferences: false });
      }
    } catch (error) {
      if (error instanceof FormatError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  private entriesAfter(edits: readonly FileEdit[]): Map<string, FileEdit> {
    const entries = new Map(this.entries);
    for (const edit of edits) {
      for (const path of edit.value === undefined ? this.entriesBelow(edit.path) : [])
        entries.delete(idOf(path));
      // A key without a value gives way to a group.
      for (let depth = 1; depth < edit.path.length; depth++) {
        const id = idOf(edit.path.slice(0, depth));
        if (entries.get(id)?.value === null) entries.delete(id);
      }
      entries.set(idOf(edit.path), edit);
    }
    return entries;
  }

  /** The edits that would give it those entries, and no others. */
  stepsTo(expected: ReadonlyMap<string, FileEdit>): FileEdit[] {
    const steps: FileEdit[] = [];
    for (const [id, { path }] of this.entries) if (!expected.has(id)) steps.push({ path, value: undefined });
    for (const [id, edit] of expected) if (!this.has(id, edit.value)) steps.push(edit);
    return steps;
  }

  /** An empty object is no entry. */
  private has(id: string, value: unknown): boolean {
    const present = this.entries.get(id)?.value;
    return present === value || isDeepStrictEqual(present ?? {}, value ?? false);
  }

  /** As edited, without a check. */
  edited(
    edits: readonly FileEdit[],
    order: KeyOrder,
    refused: Refusals,
    { skipsReferences }: { skipsReferences: boolean },
  ): TreeDocument {
    const { syntax, keptDepth, isForeign } = this.context;
    const layouts = this.pages.map((page, index) =>
      index > 0 && isForeign(page.path) ? undefined : syntax.layOut(page),
    );
    const parts = layouts.flatMap((layout, index) =>
      layout ? { layout, start: this.starts[index] ?? 0 } : [],
    );
    const plan = new TreePlan(this.root, new Places(this.root, parts), {
      copiesGroups: syntax.copiesSharedGroups === true,
      keptDepth,
      skipsReferences,
    });
    for (const edit of edits.toSorted(
      (a, b) => Number(a.value !== undefined) - Number(b.value !== undefined),
    )) {
      const reason = plan.add(edit);
      if (reason) refused.set(edit, reason);
    }
    const changes = plan.finish(order);
    const [first = this.pages[0], ...others] = this.pages.map((page, index) => {
      const layout = layouts[index];
      const splices = layout?.blocks.flatMap((block) => {
        const change = changes.get(block);
        return change ? layout.render(block, change) : [];
      });
      return { ...page, text: applySplices(page.text, splices ?? []) };
    });
    return new TreeDocument([first, ...others], this.context);
  }
}
