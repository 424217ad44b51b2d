import type { ArrowFunctionExpression, Function as FunctionNode, Node } from 'oxc-parser';
import type { Expression } from '../facts.ts';
import { lastName, unwrap } from './names.ts';
import { assign } from './patterns.ts';
import type { Walk } from './Walk.ts';

/** `(...args) => t(...args)` is as good as `t` itself, also with `ready ? … : ''` around the call. */
export function lowerForwarder(
  walk: Walk,
  fn: ArrowFunctionExpression | FunctionNode,
): Expression | undefined {
  const [rest] = fn.params;
  if (rest?.type !== 'RestElement' || rest.argument.type !== 'Identifier' || !fn.body) return undefined;
  const [only, second] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  const result = only?.type === 'ReturnStatement' && !second ? only.argument : fn.body;
  const callee = result && calleeGiven(result, rest.argument.name);
  if (!callee) return undefined;
  const value = walk.lower(callee);
  if (fn.type === 'FunctionDeclaration' && fn.id) assign(walk, fn.id, value);
  return value;
}

function calleeGiven(wrapped: Node, rest: string): Node | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'ConditionalExpression') {
    if (node.consequent.type === 'Literal') return calleeGiven(node.alternate, rest);
    return node.alternate.type === 'Literal' ? calleeGiven(node.consequent, rest) : undefined;
  }
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const [argument] = node.arguments;
  return argument?.type === 'SpreadElement' && lastName(argument.argument) === rest ? node.callee : undefined;
}
