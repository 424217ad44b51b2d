import { flattenTree, MAX_DEPTH } from '../flattenTree.ts';
import type { Format, KeyPath, ParsedFile } from '../Format.ts';
import { explainSyntaxError } from './explainSyntaxError.ts';
import { createJsonOutliner } from './outline/outlineJson.ts';
import { countStrings, walkKeys } from './walkKeys.ts';

/** Strict JSON, since that is what bundlers and `fetch` accept. */
export const json: Format = { createOutliner: createJsonOutliner, parse, locate };

function parse(text: string): ParsedFile {
  let tree: unknown;
  try {
    tree = JSON.parse(text);
  } catch {
    return failure(explainSyntaxError(text));
  }
  // Tools written in PHP export an empty object as `[]`, which loads as a file without messages.
  if (Array.isArray(tree) && tree.length === 0) tree = {};
  if (typeof tree !== 'object' || tree === null || Array.isArray(tree)) {
    return failure({ message: 'the top level must be an object of messages', offset: text.search(/\S/) });
  }
  const { entries, strings, tooDeep } = flattenTree(tree);
  if (tooDeep) return failure({ message: `it nests more than ${MAX_DEPTH} levels deep`, offset: 0 });

  // JSON.parse drops repeated keys silently, but then the text holds more strings than the tree.
  return { entries, duplicates: countStrings(text) === strings ? [] : findDuplicates(text) };
}

function failure(error: ParsedFile['error']): ParsedFile {
  return { entries: [], duplicates: [], error };
}

function findDuplicates(text: string): ParsedFile['duplicates'] {
  const duplicates: ParsedFile['duplicates'] = [];
  const path: string[] = [];
  const siblings: Set<string>[] = [];
  walkKeys(text, (name, depth, offset) => {
    path.length = depth;
    path.push(name);
    siblings.length = depth + 1;
    const seen = (siblings[depth] ??= new Set());
    if (seen.has(name)) duplicates.push({ path: [...path], offset });
    seen.add(name);
  });
  return duplicates;
}

interface Wanted {
  offset?: number;
  children: Map<string, Wanted>;
}

function locate(text: string, paths: readonly KeyPath[]): number[] {
  const root: Wanted = { children: new Map() };
  const chains = paths.map((path) => {
    let node = root;
    return path.map((name) => {
      const child: Wanted = node.children.get(name) ?? { children: new Map() };
      node.children.set(name, child);
      return (node = child);
    });
  });

  const open: (Wanted | undefined)[] = [root];
  walkKeys(text, (name, depth, offset) => {
    const node = open[depth]?.children.get(name);
    if (node) node.offset = offset;
    open[depth + 1] = node;
  });
  return chains.map((chain) => chain.findLast((node) => node.offset !== undefined)?.offset ?? 0);
}
