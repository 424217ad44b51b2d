import type { Node } from 'oxc-parser';

/** Skips what changes nothing at run time, or nothing about where a value comes from. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ChainExpression':
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    case 'AwaitExpression':
      return unwrap(node.argument);
    default:
      return node;
  }
}

/** The name of an identifier, a literal key, or the last property of a member expression. */
export function lastName(wrapped: Node): string {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
    case 'PrivateIdentifier':
      return node.name;
    case 'Literal':
      return String(node.value);
    case 'JSXMemberExpression':
      return node.property.name;
    case 'MemberExpression':
      return node.computed ? '' : node.property.name;
    default:
      return '';
  }
}

/** Up to the last two names of a callee: `t`, `toast.error`, `props.t`. */
export function calleeName(wrapped: Node): string {
  const node = unwrap(wrapped);
  return node.type === 'MemberExpression' ? `${lastName(node.object)}.${lastName(node)}` : lastName(node);
}
