import { quote } from '../../../text/phrasing.ts';
import { Group } from '../../createTreeFormat.ts';
import type { KeyPath } from '../../Format.ts';
import type { KeyOrder } from '../KeyOrder.ts';
import type { FileEdit } from '../Writer.ts';
import { type Draft, type DraftGroup, isDraftGroup } from './Layout.ts';

export function isEntry(path: KeyPath): string {
  return `${quote(path.join('.'))} is an entry, and cannot also be a group; rename one of the keys`;
}

export function isGroup(path: KeyPath): string {
  return `${quote(path.join('.'))} is a group, and cannot also be an entry; rename one of the keys`;
}

/** Applies an edit, from a depth on, to what is yet to be written. It returns why it cannot. */
export function editDraft(group: DraftGroup, edit: FileEdit, depth: number): string | undefined {
  const { path, value, comment } = edit;
  const name = path[depth] ?? '';
  const present = group.get(name)?.value;
  if (depth === path.length - 1) {
    if (value === undefined) group.delete(name);
    else if (isDraftGroup(present)) return isGroup(path);
    else group.set(name, { value, comment });
    return undefined;
  }
  const inner = present ?? new Map();
  if (!isDraftGroup(inner)) return isEntry(path.slice(0, depth + 1));
  const reason = editDraft(inner, edit, depth + 1);
  if (inner.size > 0) group.set(name, { value: inner });
  else group.delete(name);
  return reason;
}

export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!(value instanceof Group)) return value;
  return new Map(Array.from(value.members, ([name, it]) => [name, { value: copyOf(it.value) }]));
}

export function inOrder(draft: Draft, path: KeyPath, order: KeyOrder): Draft {
  const group = draft.value;
  if (!isDraftGroup(group)) return draft;
  const members = order
    .place(path, [], [...group.keys()])
    .map(({ name }) => [name, inOrder(group.get(name) ?? draft, [...path, name], order)] as const);
  return { value: new Map(members) };
}
