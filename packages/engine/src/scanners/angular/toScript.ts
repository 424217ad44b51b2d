import * as ng from '@angular/compiler';
import type { Node } from 'oxc-parser';
import { identifier, literal, templateLiteral } from '../components/nodes.ts';
import type { Walk } from '../javascript/Walk.ts';
import { linkTo, PIPE } from './links.ts';
import { asState, nodeOf, unknownNode } from './nodes.ts';

const LOGICAL = new Set(['&&', '||', '??']);

/** An expression of a template as JavaScript. A name is a member of the component, unless the template declares it. */
export function toScript(walk: Walk, ast: ng.AST): Node {
  const span = ast.sourceSpan;
  const convert = (inner: ng.AST): Node => toScript(walk, inner);
  const node = (type: Node['type'], fields: object): Node => nodeOf(type, fields, span);

  if (ast instanceof ng.ASTWithSource) return convert(ast.ast);
  if (ast instanceof ng.ParenthesizedExpression || ast instanceof ng.NonNullAssert)
    return convert(ast.expression);
  if (ast instanceof ng.LiteralPrimitive) return node('Literal', { value: ast.value ?? null, raw: null });
  if (ast instanceof ng.ThisReceiver || ast instanceof ng.ImplicitReceiver) return node('ThisExpression', {});
  if (ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead) {
    const property = identifier(ast.name, ast.nameSpan);
    if (isBare(ast) && walk.lookUp(localName(ast.name))) return identifier(localName(ast.name), span);
    return node('MemberExpression', { object: convert(ast.receiver), property, computed: false });
  }
  if (ast instanceof ng.KeyedRead || ast instanceof ng.SafeKeyedRead) {
    return node('MemberExpression', {
      object: convert(ast.receiver),
      property: convert(ast.key),
      computed: true,
    });
  }
  if (ast instanceof ng.Call || ast instanceof ng.SafeCall) {
    const { receiver, args } = ast;
    if (receiver instanceof ng.PropertyRead && receiver.name === '$any' && args[0]) return convert(args[0]);
    const callee = convert(receiver);
    return node('CallExpression', { callee, arguments: args.map(convert) });
  }
  if (ast instanceof ng.BindingPipe) return pipeToScript(walk, ast);
  if (ast instanceof ng.Conditional) {
    const [test, consequent, alternate] = [ast.condition, ast.trueExp, ast.falseExp].map(convert);
    return node('ConditionalExpression', { test, consequent, alternate });
  }
  if (ast instanceof ng.Unary)
    return node('UnaryExpression', { operator: ast.operator, argument: convert(ast.expr) });
  if (ast instanceof ng.Binary) {
    const { operation: operator } = ast;
    const [left, right] = [convert(ast.left), convert(ast.right)];
    if (LOGICAL.has(operator)) return node('LogicalExpression', { operator, left, right });
    return node('BinaryExpression', { operator, left, right: operator === '+' ? asState(right) : right });
  }
  if (ast instanceof ng.Interpolation || ast instanceof ng.TemplateLiteral) {
    const texts: string[] =
      ast instanceof ng.Interpolation ? ast.strings : ast.elements.map(({ text }) => text);
    const parts = ast.expressions.map(convert);
    if (parts[0] && texts.length === 2 && texts.join('') === '') return parts[0];
    return templateLiteral(
      texts,
      parts.map((part, index) => (index > 0 || texts[0] ? asState(part) : part)),
      span,
    );
  }
  if (ast instanceof ng.LiteralArray)
    return node('ArrayExpression', { elements: ast.expressions.map(convert) });
  if (ast instanceof ng.SpreadElement) return node('SpreadElement', { argument: convert(ast.expression) });
  if (ast instanceof ng.LiteralMap) {
    const properties = ast.values.map(convert).map((value, index) => {
      const key = ast.keys[index];
      if (key?.kind !== 'property') return node('SpreadElement', { argument: value });
      return node('Property', { key: literal(key.key, span), value, computed: false, kind: 'init' });
    });
    return node('ObjectExpression', { properties });
  }
  if (ast instanceof ng.Chain) return node('ArrayExpression', { elements: ast.expressions.map(convert) });
  if (ast instanceof ng.ArrowFunction)
    return node('UnaryExpression', { operator: '!', argument: convert(ast.body) });
  if (ast instanceof ng.PrefixNot || ast instanceof ng.TypeofExpression || ast instanceof ng.VoidExpression) {
    return node('UnaryExpression', { operator: '!', argument: convert(ast.expression) });
  }
  return unknownNode(span);
}

/** An inline template cannot see the names of its file, so its own are spelled as members of `$`. */
export function localName(name: string): string {
  return `$.${name}`;
}

function isBare({ receiver }: ng.PropertyRead | ng.SafePropertyRead): boolean {
  return receiver instanceof ng.ImplicitReceiver && !(receiver instanceof ng.ThisReceiver);
}

function pipeToScript(walk: Walk, { name, exp, args, sourceSpan }: ng.BindingPipe): Node {
  const input = toScript(walk, exp);
  if (name === 'uppercase') return withCase(input, (text) => text.toUpperCase());
  if (name === 'lowercase') return withCase(input, (text) => text.toLowerCase());
  const callee = identifier(linkTo(walk, PIPE + name).name, sourceSpan);
  return nodeOf(
    'CallExpression',
    { callee, arguments: [input, ...args.map((it) => toScript(walk, it))] },
    sourceSpan,
  );
}

/** Keeps the fixed parts of `'STATE.' + id | uppercase`. The rest is still visited, but its value is unknown. */
function withCase(node: Node, change: (text: string) => string): Node {
  if (node.type === 'Literal' && typeof node.value === 'string') return literal(change(node.value), node);
  if (node.type !== 'BinaryExpression' || node.operator !== '+') {
    return nodeOf('UnaryExpression', { operator: '+', argument: node }, node);
  }
  return nodeOf(
    node.type,
    { operator: '+', left: withCase(node.left, change), right: withCase(node.right, change) },
    node,
  );
}
