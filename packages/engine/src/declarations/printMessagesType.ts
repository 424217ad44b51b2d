import type { KeyAddress } from '../strings/types.ts';

export interface SourceText extends KeyAddress {
  text: string;
  isJson?: boolean | undefined;
}

/** A text's type, or a group. */
type Node = string | Group;
type Group = Map<string, Node>;

/** Legal in JSON, but a line break to some tools, or able to reorder what a reviewer sees. */
const INVISIBLE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** The type of a locale's messages as the CDN nests them, with each source text as a literal. */
export function printMessagesType(texts: readonly SourceText[]): string {
  const root: Group = new Map();
  for (const { namespace, path, text, isJson } of texts) {
    const names = namespace === '' ? [...path] : [namespace, ...path];
    const name = names.pop() ?? '';
    const group = names.reduce(groupIn, root);
    if (!(group.get(name) instanceof Map)) group.set(name, literalOf(isJson ? parsed(text) : text));
  }
  return print(root, '');
}

/** JSON is also the syntax of its own type. */
export function literalOf(value: unknown): string {
  return JSON.stringify(value).replace(
    INVISIBLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

function groupIn(parent: Group, name: string): Group {
  const known = parent.get(name);
  const group: Group = known instanceof Map ? known : new Map();
  parent.set(name, group);
  return group;
}

function print(node: Node, margin: string): string {
  if (typeof node === 'string') return node;
  const members = [...node]
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, child]) => `${margin}  ${literalOf(name)}: ${print(child, `${margin}  `)};\n`);
  return `{\n${members.join('')}${margin}}`;
}
