import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { type Expression, NOTHING, UNKNOWN } from '../facts.ts';
import { isDiagnostic } from '../userFacing.ts';
import { joinedText, tableOfPairs } from './collections.ts';
import { lowerFunction } from './functions.ts';
import { findNotificationText } from './hardcoded.ts';
import { importOf } from './modules.ts';
import { calleeName, unwrap } from './names.ts';
import { assign } from './patterns.ts';
import { firstTypeArgument } from './types.ts';
import type { Walk } from './Walk.ts';

const ITERATORS = new Set(['map', 'flatMap', 'forEach', 'filter', 'find', 'findLast', 'some', 'every']);
const RETURNS_ARGUMENT =
  /^(?:(?:React\.)?(?:useCallback|memo|forwardRef|cache)|observer|keyFromSelector|Object\.freeze|Promise\.all|Array\.from|String)$/;

const FILLS_PLACEHOLDERS =
  /interpolat|replace|template|sprintf|(?:^|\.)(?:format(?:String)?|compile|Mustache\.render)$/i;

const listOf = (item: Expression): Expression => ({ kind: 'array', items: [item], isPositional: false });
const itemOf = (of: Expression, visits: 'each' | 'some'): Expression => ({ kind: 'item', of, visits });

export function lowerCall(walk: Walk, node: CallExpression | NewExpression): Expression {
  const name = calleeName(node.callee);
  const callee = walk.lower(node.callee);
  const member = typeof callee === 'object' && callee.kind === 'member' ? callee : undefined;
  const method = typeof member?.property === 'string' ? member.property : '';
  const receiver = member?.object ?? UNKNOWN;

  const [callback] = node.arguments;
  if (callback && (ITERATORS.has(method) || method === 'then')) {
    const result = applyCallback(walk, callback, method === 'then' ? receiver : itemOf(receiver, 'each'));
    for (const argument of node.arguments.slice(1)) walk.lower(argument);
    if (method === 'then') return result;
    if (method === 'map') return listOf(result);
    return resultOfMethod(method, receiver, []) ?? UNKNOWN;
  }

  findNotificationText(walk, name, node.arguments);
  // The options of a translator hold default text and values, which are not hardcoded labels.
  const silence = Number(name === 't' || method === 't' || isDiagnostic(name) || walk.isIgnored(node.start));
  walk.silence += silence;
  const args = node.arguments.map((argument) => walk.lower(argument));
  walk.silence -= silence;

  const target = unwrap(node.callee);
  if (target.type === 'MemberExpression' && (method === 'push' || method === 'unshift')) {
    assign(walk, target.object, listOf({ kind: 'either', options: args }));
  }
  if (typeof receiver === 'object' && receiver.kind === 'call' && /^(?:replace|split)/.test(method)) {
    receiver.isReworked = true;
  }
  const [first] = args;
  if (typeof first === 'object' && first.kind === 'call' && FILLS_PLACEHOLDERS.test(name))
    first.isReworked = true;
  if (name === 't.call') return walk.addCall(receiver, 't', args.slice(1), node.start);
  const result =
    resultOfFunction(walk, name, args) ??
    resultOfMethod(method, receiver, args) ??
    joinedText(method, receiver, args);
  if (result !== undefined) return result;
  const call = walk.addCall(callee, name, args, node.start);
  const state = node.typeArguments && name.endsWith('useState') ? firstTypeArgument(walk, node) : undefined;
  if (state !== undefined) call.type = { kind: 'shape', properties: new Map([['0', state]]), bases: [] };
  return call;
}

function applyCallback(walk: Walk, wrapped: Node, argument: Expression): Expression {
  const node = unwrap(wrapped);
  if (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression') {
    return { kind: 'either', options: lowerFunction(walk, node, argument).returns };
  }
  return walk.addCall(walk.lower(node), calleeName(node), [argument], node.start);
}

/** What the functions of JavaScript and React that only hand values on return. */
function resultOfFunction(walk: Walk, name: string, [first = NOTHING]: Expression[]): Expression | undefined {
  switch (name) {
    case 'require':
      return typeof first === 'string' ? importOf(walk, first, '*') : UNKNOWN;
    case 'useMemo':
    case 'React.useMemo':
      return typeof first === 'object' && first.kind === 'function'
        ? { kind: 'either', options: first.returns }
        : UNKNOWN;
    case 'Map':
      return tableOfPairs(first);
    case 'Object.keys':
      return listOf({ kind: 'key', of: first });
    case 'Object.values':
      return listOf(itemOf(first, 'each'));
    case 'Object.entries':
      return listOf({
        kind: 'array',
        items: [{ kind: 'key', of: first }, itemOf(first, 'each')],
        isPositional: true,
      });
    default:
      return RETURNS_ARGUMENT.test(name) ? first : undefined;
  }
}

function resultOfMethod(method: string, receiver: Expression, args: Expression[]): Expression | undefined {
  switch (method) {
    case 'bind':
      return args.length < 2 ? receiver : undefined;
    case 'filter':
    case 'reverse':
    case 'slice':
    case 'sort':
    case 'toReversed':
    case 'toSorted':
      return listOf(itemOf(receiver, 'some'));
    case 'at':
    case 'find':
    case 'findLast':
      return itemOf(receiver, 'some');
    default:
      return undefined;
  }
}
