import { CODE_TAGS } from '../../syntaxes/htmlTags.ts';
import type { Message } from '../../syntaxes/Message.ts';
import type { MessageNode } from '../../syntaxes/Syntax.ts';

interface Literal {
  literal: string;
  isCode: boolean;
}

/** The message with each piece of literal text edited. Code stays, and so does a piece that is written with escapes. */
export function editWording({ text, nodes }: Message, edit: (literal: string) => string): string {
  let edited = '';
  let at = 0;
  for (const { literal, isCode } of literalsIn(nodes, false)) {
    const start = text.indexOf(literal, at);
    if (start === -1) break;
    edited += text.slice(at, start) + (isCode ? literal : edit(literal));
    at = start + literal.length;
  }
  return edited + text.slice(at);
}

function literalsIn(nodes: readonly MessageNode[], isCode: boolean): Literal[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return { literal: node, isCode };
    if (node.kind === 'choice') return [...node.branches.values()].flatMap((it) => literalsIn(it, isCode));
    return node.kind === 'tag' ? literalsIn(node.children, isCode || CODE_TAGS.has(node.name)) : [];
  });
}
