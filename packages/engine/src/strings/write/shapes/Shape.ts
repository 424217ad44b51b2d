import type { LoadedFile } from '../../../catalog/loadLocaleFiles.ts';
import { type Entry, type KeyPath, pathOf } from '../../../formats/Format.ts';
import type { FileEdit } from '../../../formats/write/Writer.ts';

/** A change, in the terms that all files share. */
export interface Message {
  path: KeyPath;
  /** Undefined removes it. */
  value: unknown;
  /** What the source locale has once all changes are made. */
  sourceValue: unknown;
}

/** Undoes what a library does to a file on reading it: gives the edits for a message, or why there are none. */
export type Shape = (message: Message) => FileEdit[] | string;

export const plainShape: Shape = ({ path, value }) => [{ path, value }];

/** A file's entries before its library reshaped them. */
export function writtenEntriesOf(file: LoadedFile | undefined): Entry[] {
  return file ? file.format.parse(file.readText(), file).entries : [];
}

export function removalsOf(entries: readonly Entry[]): FileEdit[] {
  return entries.map((entry) => ({ path: pathOf(entry), value: undefined }));
}

export function groupBy<Item>(items: Iterable<Item>, nameOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(nameOf(item));
    if (group) group.push(item);
    else groups.set(nameOf(item), [item]);
  }
  return groups;
}
