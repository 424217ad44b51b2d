import type { KeyPath } from '../../Format.ts';

/** A key or a group, shared by all the locales of a namespace. */
export interface KeyNode {
  id: number;
  name: string;
  parents: KeyPath;
  parent: KeyNode | undefined;
  /** Where its name was first seen, with both quotes. */
  spelling: Buffer;
  start: number;
  end: number;
  /** The key that followed it last time. Locales list their keys alike, so it nearly always does again. */
  next: KeyNode | undefined;
  /** Set once it has been seen as a group. */
  members: { path: KeyPath; byName: Map<string, KeyNode> } | undefined;
}

export class KeyTree {
  size = 0;
  readonly root: KeyNode = this.create(undefined, '', Buffer.alloc(0), 0, 0);

  /** Finds or adds the member of a group whose name is written from `start` to `end`. */
  member(group: KeyNode, name: string, spelling: Buffer, start: number, end: number): KeyNode {
    group.members ??= { path: group.parent ? [...group.parents, group.name] : [], byName: new Map() };
    let node = group.members.byName.get(name);
    if (!node) group.members.byName.set(name, (node = this.create(group, name, spelling, start, end)));
    return node;
  }

  private create(
    parent: KeyNode | undefined,
    name: string,
    spelling: Buffer,
    start: number,
    end: number,
  ): KeyNode {
    const parents = parent?.members?.path ?? [];
    return {
      id: this.size++,
      name,
      parents,
      parent,
      spelling,
      start,
      end,
      next: undefined,
      members: undefined,
    };
  }
}

export function isSpelledAt({ spelling, start, end }: KeyNode, bytes: Buffer, at: number): boolean {
  for (let from = start; from < end; from++) if (spelling[from] !== bytes[at + from - start]) return false;
  return true;
}
