import type { Node } from 'oxc-parser';
import { callOf, identifier } from '../components/nodes.ts';
import { rewrite } from '../components/rewrite.ts';
import { calleeName } from '../javascript/names.ts';

/** Turns runes into the plain JavaScript that gives the same values. */
export function simplifyRunes(root: Node): Node {
  return rewrite(root, (node) => {
    if (node.type !== 'CallExpression') return undefined;
    const [first] = node.arguments;
    switch (calleeName(node.callee)) {
      case '$props':
        return identifier('$$props', node);
      case '$derived.by':
        return first && callOf(first);
      case '$bindable':
      case '$derived':
      case '$state':
      case '$state.raw':
      case '$state.snapshot':
        return first ?? identifier('undefined', node);
      default:
        return undefined;
    }
  });
}
