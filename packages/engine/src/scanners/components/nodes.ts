// Syntax nodes for what a template writes in its own notation, so that the JavaScript scanner can judge it.
import type { Node } from 'oxc-parser';

interface Span {
  start: number;
  end: number;
}

export function identifier(name: string, { start, end }: Span): Node {
  return { type: 'Identifier', name, start, end };
}

export function literal(value: string, { start, end }: Span): Node {
  return { type: 'Literal', value, raw: null, start, end };
}

export function markupText(value: string, { start, end }: Span): Node {
  return { type: 'JSXText', value, raw: null, start, end };
}

export function callOf(callee: Node): Node {
  const { start, end } = callee;
  return { type: 'CallExpression', callee, arguments: [], optional: false, start, end } as Node;
}

/** There is one more text than there are expressions. */
export function templateLiteral(texts: string[], expressions: Node[], { start, end }: Span): Node {
  const quasis = texts.map((cooked) => ({ type: 'TemplateElement', value: { cooked, raw: cooked } }));
  return { type: 'TemplateLiteral', quasis, expressions, start, end } as Node;
}
