import type { Choice, MessageNode, Syntax, SyntaxProblem } from './Syntax.ts';

/** A parsed message, with an inventory of its tree. */
export interface Message {
  text: string;
  nodes: readonly MessageNode[];
  /** Set if it does not parse. The tree is then empty. */
  problem: SyntaxProblem | undefined;
  parts: Readonly<Parts>;
}

interface Parts {
  /** Every argument that it needs, to print or to choose a branch by. */
  arguments: string[];
  printed: string[];
  tags: string[];
  strayTags: string[];
  references: string[];
  choices: Choice[];
}

const noParts = (): Parts => ({
  arguments: [],
  printed: [],
  tags: [],
  strayTags: [],
  references: [],
  choices: [],
});
const PLAIN = noParts();

export function readMessage(text: string, syntax: Syntax): Message {
  const result = syntax.parse(text);
  if (!Array.isArray(result)) return { text, nodes: [], problem: result, parts: PLAIN };
  const isPlain = result.length === 1 && typeof result[0] === 'string';
  return { text, nodes: result, problem: undefined, parts: isPlain ? PLAIN : collect(result, noParts()) };
}

function collect(nodes: readonly MessageNode[], parts: Parts): Parts {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    switch (node.kind) {
      case 'argument':
        addOnce(parts.arguments, node.name);
        addOnce(parts.printed, node.name);
        break;
      case 'choice':
        if (node.name !== '') addOnce(parts.arguments, node.name);
        parts.choices.push(node);
        for (const branch of node.branches.values()) collect(branch, parts);
        break;
      case 'tag':
        addOnce(parts.tags, node.name);
        collect(node.children, parts);
        break;
      case 'stray-tag':
        addOnce(parts.strayTags, node.name);
        break;
      case 'reference':
        addOnce(parts.references, node.key);
    }
  }
  return parts;
}

function addOnce(names: string[], name: string): void {
  if (!names.includes(name)) names.push(name);
}

/** The literal text that a reader sees, taking the longest branch of each choice. */
export function visibleText(nodes: readonly MessageNode[]): string {
  let text = '';
  for (const node of nodes) {
    if (typeof node === 'string') text += node;
    else if (node.kind === 'tag') text += visibleText(node.children);
    else if (node.kind === 'choice') {
      const branches = Array.from(node.branches.values(), visibleText);
      text += branches.reduce((longest, branch) => (branch.length > longest.length ? branch : longest), '');
    }
  }
  return text;
}
