import type { LinkedCode } from '../../linking/linkCode.ts';
import { WILDCARD } from '../../linking/values.ts';
import type { Expression, FileFacts, ObjectExpression } from '../../scanners/facts.ts';
import type { KeyIndex } from './KeyIndex.ts';

export interface Mentions {
  addresses: string[];
  /** Nearly every key is in a tree of constants, so that a dynamic key is one that code took from the tree. */
  hasKeyTree: boolean;
}

interface Leaf {
  key: string;
  /** It spells its own place, as `T.CART.PAY` does with "CART.PAY". */
  isSelfNamed: boolean;
}

const MIN_TREE_SHARE = 0.8;

/**
 * The keys that code names anywhere. Dialog data, form configs and stores carry them to a pipe in ways
 * that cannot be followed. In a table of constants, a key counts only once something reads it.
 */
export function findMentions({ modules, evaluator }: LinkedCode, index: KeyIndex): Mentions {
  const tables = modules.flatMap((module) => tablesIn(module, index));
  const trees = tables.filter(
    ({ leaves }) => leaves.filter((it) => it.isSelfNamed).length >= leaves.length * MIN_TREE_SHARE,
  );
  const inTrees = new Set(trees.flatMap(({ leaves }) => leaves.map(({ key }) => key)));
  const hasKeyTree = trees.length > 0 && inTrees.size >= index.size * MIN_TREE_SHARE;
  const followed = hasKeyTree ? trees : tables;
  const roots = new Set(followed.map(({ root }) => root));
  const addresses = new Set<string>();

  for (const module of modules) {
    const defined = new Set(
      followed.flatMap((it) => (it.module === module ? it.leaves.map(({ key }) => key) : [])),
    );
    for (const text of module.strings) {
      if (index.keys.has(text) && !defined.has(text)) addresses.add(text);
      else if (hasKeyTree) for (const pattern of patternsOf(text, index)) addresses.add(pattern);
    }
    for (const read of followed.length > 0 ? module.reads : []) {
      for (const value of evaluator.evaluate(read, { module })) {
        if (value.kind === 'text' && index.keys.has(value.text)) addresses.add(value.text);
        // A branch that is handed on can give any of its keys. The whole tree is handed to every template.
        if (value.kind !== 'object' || !hasKeyTree || roots.has(value.node)) continue;
        for (const { key } of leavesOf(value.node) ?? []) if (inTrees.has(key)) addresses.add(key);
      }
    }
  }
  return { addresses: [...addresses], hasKeyTree };
}

/** What a piece of a key that is built at run time can reach. */
function patternsOf(text: string, { groups }: KeyIndex): string[] {
  if (/^\.[\w.-]+$/.test(text)) return [WILDCARD + text];
  const isPrefix = groups.has(text.slice(0, Math.max(0, text.lastIndexOf('.')))) && /[._-]$/.test(text);
  return isPrefix || (text.includes('.') && groups.has(text)) ? [text + WILDCARD] : [];
}

function tablesIn(
  module: FileFacts,
  { keys }: KeyIndex,
): { module: FileFacts; root: Expression; leaves: Leaf[] }[] {
  const values = [...[...module.variables.values()].flatMap((it) => it.values), ...module.exports.values()];
  return values.flatMap((root) => {
    const leaves = (typeof root === 'object' && root.kind === 'object' && leavesOf(root)) || [];
    const isTable = leaves.length > 1 && leaves.filter(({ key }) => keys.has(key)).length * 2 > leaves.length;
    return isTable ? { module, root, leaves } : [];
  });
}

/** Undefined unless the object holds nothing but strings and more such objects. */
function leavesOf({ properties }: ObjectExpression, prefix = ''): Leaf[] | undefined {
  const leaves: Leaf[] = [];
  for (const [name, value] of properties) {
    const path = prefix + name;
    if (typeof value === 'string') {
      leaves.push({
        key: value,
        isSelfNamed:
          value.toLowerCase().replaceAll(/[\W_]/g, '') === path.toLowerCase().replaceAll(/[\W_]/g, ''),
      });
      continue;
    }
    const inner = value.kind === 'object' ? leavesOf(value, `${path}.`) : undefined;
    if (!inner) return undefined;
    for (const leaf of inner) leaves.push(leaf);
  }
  return leaves;
}
