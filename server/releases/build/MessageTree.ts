import type { KeyAddress } from '@localens/engine/strings';

type Group = Map<string, Group | string>;

/** One language's messages, nested, with each namespace as a top-level key. Its leaves are JSON. */
export class MessageTree {
  private readonly root: Group = new Map();

  /** Returns false if another key is in the way, as `a` is for `a` → `b`. */
  add({ namespace, path }: KeyAddress, json: string): boolean {
    const names = namespace === '' ? path : [namespace, ...path];
    let group = this.root;
    for (const name of names.slice(0, -1)) {
      const next = group.get(name) ?? new Map();
      if (typeof next === 'string') return false;
      group.set(name, next);
      group = next;
    }
    const name = names.at(-1) ?? '';
    if (group.has(name)) return false;
    group.set(name, json);
    return true;
  }

  /** The whole file, and each top-level group on its own. */
  serialize(): { whole: string; groups: Map<string, string>; hasLooseMessages: boolean } {
    const groups = new Map<string, string>();
    const members: Group = new Map();
    for (const [name, member] of this.root) {
      const json = toJson(member);
      members.set(name, json);
      if (typeof member !== 'string') groups.set(name, json);
    }
    return { whole: toJson(members), groups, hasLooseMessages: groups.size < members.size };
  }
}

function toJson(member: Group | string): string {
  if (typeof member === 'string') return member;
  return `{${Array.from(member, ([name, inner]) => `${JSON.stringify(name)}:${toJson(inner)}`).join(',')}}`;
}
