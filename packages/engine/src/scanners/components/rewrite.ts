import { type Node, visitorKeys } from 'oxc-parser';

/** Replaces nodes in place, innermost first. `replace` returns nothing to keep a node. */
export function rewrite(node: Node, replace: (node: Node) => Node | undefined): Node {
  for (const key of visitorKeys[node.type] ?? []) {
    const child = Reflect.get(node, key) as Node | (Node | null)[] | null | undefined;
    if (Array.isArray(child)) {
      for (const [index, item] of child.entries()) if (item) child[index] = rewrite(item, replace);
    } else if (child) {
      Reflect.set(node, key, rewrite(child, replace));
    }
  }
  return replace(node) ?? node;
}
