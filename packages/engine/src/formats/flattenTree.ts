import type { Entry, KeyPath } from './Format.ts';

export const MAX_DEPTH = 100;

export interface FlatTree {
  entries: Entry[];
  /** How many keys and string values the tree holds, those inside arrays included. */
  strings: number;
  tooDeep: boolean;
}

export function flattenTree(tree: object): FlatTree {
  const flat: FlatTree = { entries: [], strings: 0, tooDeep: false };

  /** Without parents the walk is inside an array, where it only counts. */
  function walk(node: object, parents: KeyPath | undefined, depth: number): void {
    if (depth > MAX_DEPTH) {
      flat.tooDeep = true;
      return;
    }
    const names = Object.keys(node);
    if (!Array.isArray(node)) flat.strings += names.length;
    for (const name of names) {
      const value = (node as Record<string, unknown>)[name];
      if (typeof value === 'string') {
        flat.strings++;
      } else if (typeof value === 'object' && value !== null) {
        const isGroup = !Array.isArray(value);
        walk(value, isGroup && parents ? [...parents, name] : undefined, depth + 1);
        if (isGroup) continue;
      }
      if (parents && !(depth === 1 && name === '$schema')) flat.entries.push({ parents, name, value });
    }
  }

  walk(tree, [], 1);
  return flat;
}
