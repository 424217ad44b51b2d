import type { Message } from '../../syntaxes/Message.ts';
import type { MessageNode } from '../../syntaxes/Syntax.ts';

/** The message with each piece of literal text edited. A piece that is written with escapes stays. */
export function editWording({ text, nodes }: Message, edit: (literal: string) => string): string {
  let edited = '';
  let at = 0;
  for (const literal of literalsIn(nodes)) {
    const start = text.indexOf(literal, at);
    if (start === -1) break;
    edited += text.slice(at, start) + edit(literal);
    at = start + literal.length;
  }
  return edited + text.slice(at);
}

function literalsIn(nodes: readonly MessageNode[]): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return node;
    if (node.kind === 'choice') return [...node.branches.values()].flatMap(literalsIn);
    return node.kind === 'tag' && node.name !== 'code' ? literalsIn(node.children) : [];
  });
}
