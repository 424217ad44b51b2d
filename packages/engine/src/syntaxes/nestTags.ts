import type { MessageNode } from './Syntax.ts';

export type Token = MessageNode | { kind: 'open' | 'close'; name: string; text: string };

const MAX_OPEN_TAGS = 100;

/** Pairs opening and closing tags into a tree. One without a partner becomes a stray tag. */
export function nestTags(tokens: readonly Token[]): MessageNode[] {
  const nodes: MessageNode[] = [];
  const open: { name: string; index: number }[] = [];
  for (const token of tokens) {
    if (typeof token === 'string' || !('text' in token)) {
      nodes.push(token);
      continue;
    }
    const { kind, name, text } = token;
    const opening = kind === 'close' ? open.findLast((tag) => tag.name === name) : undefined;
    if (opening) {
      open.length = open.indexOf(opening);
      const children = nodes.splice(opening.index).slice(1);
      nodes.push({ kind: 'tag', name, children });
    } else {
      if (kind === 'open' && open.length < MAX_OPEN_TAGS) open.push({ name, index: nodes.length });
      nodes.push({ kind: 'stray-tag', name, text });
    }
  }
  return nodes;
}
