import type { MessageNode, ParseResult, SyntaxProblem } from './Syntax.ts';

/** Of choices and tags. All that reads the tree recurses, so this keeps it far from the end of the stack. */
export const MAX_MESSAGE_DEPTH = 100;

export const NESTS_TOO_DEEPLY: SyntaxProblem = {
  about: 'syntax',
  reason: `it nests more than ${MAX_MESSAGE_DEPTH} levels deep`,
};

function fits(nodes: readonly MessageNode[], room: number): boolean {
  if (room < 0) return false;
  return nodes.every((node) => {
    if (typeof node === 'string') return true;
    if (node.kind === 'tag') return fits(node.children, room - 1);
    return node.kind !== 'choice' || [...node.branches.values()].every((branch) => fits(branch, room - 1));
  });
}

export function limitNesting(nodes: MessageNode[]): ParseResult {
  return fits(nodes, MAX_MESSAGE_DEPTH) ? nodes : NESTS_TOO_DEEPLY;
}
