import type { CallExpression, Node } from 'oxc-parser';
import { identifier } from '../components/nodes.ts';
import { calleeName, lastName, unwrap } from '../javascript/names.ts';
import { asState, eitherOf, functionReturning, nodeOf, unknownNode } from './nodes.ts';

const TRANSLATOR_TYPE = /^Transl(?:ate|oco)(?:Service|Pipe)$/;

/** Turns injection and signals into the plain JavaScript that gives the same values. */
export function simplifyAngular(node: Node): Node | undefined {
  switch (node.type) {
    case 'CallExpression':
      return simplifyCall(node);
    case 'BinaryExpression':
      return node.operator === '+' && isOwnState(node.right)
        ? ({ ...node, right: asState(node.right) } as Node)
        : undefined;
    case 'TemplateLiteral': {
      const expressions = node.expressions.map((part, index) =>
        isOwnState(part) && (index > 0 || node.quasis[0]?.value.raw) ? asState(part) : part,
      );
      return { ...node, expressions } as Node;
    }
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return { ...node, params: node.params.map(withInjectedDefault) } as Node;
    default:
      return undefined;
  }
}

/** The class that a parameter or a field is declared as. */
export function declaredTypeOf(node: Node): Node | undefined {
  let type =
    'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation'
      ? node.typeAnnotation.typeAnnotation
      : undefined;
  if (type?.type === 'TSUnionType') type = type.types.find((option) => option.type === 'TSTypeReference');
  return type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName : undefined;
}

export function isTranslatorType(type: Node): boolean {
  return TRANSLATOR_TYPE.test(lastName(type));
}

export function instanceOf(callee: Node): Node {
  return nodeOf('NewExpression', { callee, arguments: [] }, callee);
}

/** The name in `this.name`. */
export function ownFieldOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression'
    ? lastName(node)
    : undefined;
}

function isOwnState(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'CallExpression') return isOwnState(node.callee);
  return (
    node.type === 'MemberExpression' && (node.object.type === 'ThisExpression' || isOwnState(node.object))
  );
}

function withInjectedDefault(left: Node): Node {
  const type = left.type === 'Identifier' ? declaredTypeOf(left) : undefined;
  return type && isTranslatorType(type)
    ? nodeOf('AssignmentPattern', { left, right: instanceOf(type) }, left)
    : left;
}

function simplifyCall(node: CallExpression): Node | undefined {
  const name = calleeName(node.callee);
  const [first, second] = node.arguments;
  if (name === 'signal') return functionReturning(first ?? identifier('undefined', node));
  if (!first) return undefined;
  if (name === 'computed' || name === 'linkedSignal') {
    return first.type === 'ObjectExpression'
      ? functionReturning(eitherOf(unknownNode(node), unknownNode(first), node))
      : first;
  }
  const isInjection = name === 'inject' || (/injector\.get$/i.test(name) && isTranslatorType(first));
  if (isInjection && first.type === 'Identifier') return instanceOf(first);

  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression' || ownFieldOf(callee.object) === undefined) return undefined;
  const assignment = (right: Node): Node =>
    nodeOf('AssignmentExpression', { operator: '=', left: callee.object, right }, node);
  const method = lastName(callee);
  if (method === 'set' && !second) return assignment(functionReturning(first));
  if (method === 'update' && !second && first.type === 'ArrowFunctionExpression') return assignment(first);
  if (method !== 'push' && method !== 'unshift') return undefined;
  const argument = nodeOf('ArrayExpression', { elements: node.arguments }, node);
  return assignment(
    nodeOf('ArrayExpression', { elements: [nodeOf('SpreadElement', { argument }, node)] }, node),
  );
}
