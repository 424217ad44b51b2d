import type { Choice, MessageNode } from './Syntax.ts';

// Sticky patterns, each tried at one place.
const TEXT = /(?:[^{}<#']+|'(?![{}<>#'|]))+/y;
const ARGUMENT = /\{([A-Za-z_]\w*)(?:\}|, *(plural|select),)/y;
const SELECTOR = / *(=\d+|[a-z]\w*) *\{/y;
const CHOICE_END = / *\}/y;
const OPENING_TAG = /<([a-z][a-z\d]*)>/y;
const MAX_NESTING = 8;

let text = '';
let at = 0;

function match(pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = at;
  const found = pattern.exec(text);
  if (found) at = pattern.lastIndex;
  return found;
}

function readChoice(name: string, type: Choice['type'], count: string, depth: number): Choice | undefined {
  const branches = new Map<string, MessageNode[]>();
  for (let selector = match(SELECTOR)?.[1]; selector; selector = match(SELECTOR)?.[1]) {
    const nodes = readNodes(count, depth + 1);
    if (!nodes || text[at++] !== '}' || branches.has(selector)) return undefined;
    if (type === 'select' && selector.startsWith('=')) return undefined;
    branches.set(selector, nodes);
  }
  return branches.has('other') && match(CHOICE_END) ? { kind: 'choice', name, type, branches } : undefined;
}

function readMarkup(count: string, depth: number): MessageNode | undefined {
  if (text[at] === '#')
    return count && ++at ? { kind: 'argument', name: count, format: 'number' } : undefined;
  if (text[at] === '{') {
    const found = match(ARGUMENT);
    const name = found?.[1];
    if (!name) return undefined;
    if (!found[2]) return { kind: 'argument', name };
    return found[2] === 'plural'
      ? readChoice(name, 'cardinal', name, depth)
      : readChoice(name, 'select', '', depth);
  }
  const name = match(OPENING_TAG)?.[1];
  const children = name ? readNodes(count, depth + 1) : undefined;
  if (!name || !children || !text.startsWith(`</${name}>`, at)) return undefined;
  at += name.length + 3;
  return { kind: 'tag', name, children };
}

/** Reads up to the end of the text, of a branch or of a tag. `count` is what `#` stands for. */
function readNodes(count: string, depth: number): MessageNode[] | undefined {
  if (depth > MAX_NESTING) return undefined;
  const nodes: MessageNode[] = [];
  while (at < text.length && text[at] !== '}' && !text.startsWith('</', at)) {
    TEXT.lastIndex = at;
    const node = TEXT.test(text) ? text.slice(at, (at = TEXT.lastIndex)) : readMarkup(count, depth);
    if (node === undefined) return undefined;
    nodes.push(node);
  }
  return nodes;
}

/**
 * Reads the arguments, plurals, selects and tags that nearly all messages keep to, many times faster
 * than the full parser. Returns nothing for any other message, right or wrong.
 */
export function parseCommonIcu(message: string): MessageNode[] | undefined {
  text = message;
  at = 0;
  const nodes = readNodes('', 0);
  return at === text.length ? nodes : undefined;
}
