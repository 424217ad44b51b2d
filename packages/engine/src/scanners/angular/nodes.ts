// Syntax nodes that say in plain JavaScript what Angular's own constructs mean.
import type { Node } from 'oxc-parser';
import { identifier } from '../components/nodes.ts';

export interface Span {
  start: number;
  end: number;
}

export function nodeOf(type: Node['type'], fields: object, { start, end }: Span): Node {
  return { type, ...fields, start, end } as Node;
}

export function unknownNode(span: Span): Node {
  return identifier('#unknown', span);
}

export function eitherOf(consequent: Node, alternate: Node, span: Span): Node {
  return nodeOf('ConditionalExpression', { test: unknownNode(span), consequent, alternate }, span);
}

/** A form or an event can set a component's state to values that no code spells, so a key built on it stays a pattern. */
export function asState(node: Node): Node {
  const isRead = node.type === 'MemberExpression' || node.type === 'CallExpression';
  return isRead ? eitherOf(node, unknownNode(node), node) : node;
}

export function functionReturning(body: Node): Node {
  return nodeOf('ArrowFunctionExpression', { params: [], body, expression: true }, body);
}
