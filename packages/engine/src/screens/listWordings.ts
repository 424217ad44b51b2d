import { splitHtmlTags } from '../syntaxes/splitHtmlTags.ts';
import type { MessageNode, Syntax } from '../syntaxes/Syntax.ts';
import { tidyText } from './foldText.ts';

export type Gap = 'number' | 'text';

/** One way in which a message reads. A value fills the gap between each two literals. */
export interface Wording {
  literals: string[];
  gaps: Gap[];
}

type Piece = string | { gap: Gap };

/** Choices multiply, so a message with many of them is known by its first wordings only. */
const MAX_WORDINGS = 64;
const NUMBER: Piece = { gap: 'number' };
const TEXT: Piece = { gap: 'text' };
const COUNT_NAME = /^count$|[a-z]Count$|_count$/;

/** One for each branch of its plurals and selects. None for a message that does not parse. */
export function listWordings(text: string, syntax: Syntax): Wording[] {
  const message = syntax.parse(text);
  if (!Array.isArray(message)) return [];

  function expand(nodes: readonly MessageNode[], counts: readonly string[]): Piece[][] {
    let wordings: Piece[][] = [[]];
    for (const node of nodes) {
      const options = optionsOf(node, counts);
      const [only] = options;
      if (only && options.length === 1) for (const wording of wordings) wording.push(...only);
      else {
        wordings = wordings
          .slice(0, Math.ceil(MAX_WORDINGS / options.length))
          .flatMap((start) => options.map((option) => [...start, ...option]));
      }
    }
    return wordings;
  }

  function optionsOf(node: MessageNode, counts: readonly string[]): Piece[][] {
    if (typeof node === 'string') return [[node]];
    switch (node.kind) {
      case 'argument': {
        const { name, format } = node;
        return [
          [counts.includes(name) || COUNT_NAME.test(name) || format?.startsWith('number') ? NUMBER : TEXT],
        ];
      }
      case 'reference':
        return [[TEXT]];
      case 'stray-tag':
        return [[node.text], [node.name === 'br' ? ' ' : '']];
      case 'tag':
        if (node.children.length > 0) return expand(node.children, counts);
        // An empty tag may be an icon, or a component that has text of its own.
        return node.name === 'br' ? [[' '], []] : [[], [TEXT]];
      case 'choice': {
        const inner = node.type === 'select' ? counts : [...counts, node.name];
        return [...node.branches.values()].flatMap((branch) => expand(branch, inner)).slice(0, MAX_WORDINGS);
      }
    }
  }

  // What the syntax takes for text, the app may show as HTML.
  const isMarkedUp = message.some((node) => typeof node === 'string' && node.includes('<'));
  const trees = isMarkedUp ? [message, splitHtmlTags(message)] : [message];
  return trees.flatMap((tree) => expand(tree, syntax.countNames ?? [])).map(joinPieces);
}

function joinPieces(pieces: readonly Piece[]): Wording {
  const literals: string[] = [];
  const gaps: Gap[] = [];
  let literal = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') literal += piece;
    else if (literal === '' && gaps.length > 0) gaps[gaps.length - 1] = 'text';
    else {
      literals.push(literals.length === 0 ? tidyText(literal).trimStart() : tidyText(literal));
      gaps.push(piece.gap);
      literal = '';
    }
  }
  literals.push(gaps.length === 0 ? tidyText(literal).trim() : tidyText(literal).trimEnd());
  return { literals, gaps };
}
