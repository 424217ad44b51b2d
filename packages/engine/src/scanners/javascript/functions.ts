import type { ArrowFunctionExpression, Class, Function as FunctionNode } from 'oxc-parser';
import { type Expression, type FunctionExpression, type ObjectExpression, UNKNOWN } from '../facts.ts';
import { lastName } from './names.ts';
import { assign, declarePattern } from './patterns.ts';
import { visitBlock } from './statements.ts';
import { lowerType } from './types.ts';
import type { Walk } from './Walk.ts';

/** `firstArgument` is given for a callback whose caller is known, such as that of `items.map`. */
export function lowerFunction(
  walk: Walk,
  node: ArrowFunctionExpression | FunctionNode,
  firstArgument?: Expression,
): FunctionExpression {
  const fn: FunctionExpression = { kind: 'function', returns: [] };
  if (node.type === 'FunctionDeclaration' && node.id) assign(walk, node.id, fn);

  if (node.returnType) fn.returnType = lowerType(walk, node.returnType);

  const { owner, isGuarded } = walk;
  walk.owner = fn;
  walk.isGuarded = false;
  walk.inScope(() => {
    for (const parameter of node.params) declarePattern(walk, parameter);
    for (const [index, parameter] of node.params.entries()) {
      const known = index === 0 ? firstArgument : undefined;
      const pattern = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
      const type = 'typeAnnotation' in pattern ? lowerType(walk, pattern.typeAnnotation) : undefined;
      if (type !== undefined) (fn.parameterTypes ??= [])[index] = type;
      assign(walk, parameter, known ?? { kind: 'parameter', of: fn, index });
    }
    if (node.body?.type === 'BlockStatement') visitBlock(walk, node.body.body);
    else if (node.body) fn.returns.push(walk.lower(node.body));
  });
  walk.owner = owner;
  walk.isGuarded = isGuarded;
  return fn;
}

/** A class is a function that returns its instance, with its first argument as `this.props`. */
export function lowerClass(walk: Walk, node: Class): Expression {
  const fn: FunctionExpression = { kind: 'function', returns: [] };
  const properties = new Map<string, Expression>([['props', { kind: 'parameter', of: fn, index: 0 }]]);
  // Whatever it inherits or sets later is unknown.
  const instance: ObjectExpression = { kind: 'object', properties, spreads: [UNKNOWN], computed: [] };
  fn.returns.push(instance);
  if (node.type === 'ClassDeclaration' && node.id) assign(walk, node.id, fn);

  const { self } = walk;
  walk.self = instance;
  for (const member of node.body.body) {
    if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') walk.lower(member);
    else if (member.value) {
      const value = walk.lower(member.value);
      const isFixed = ('readonly' in member && member.readonly) || member.value.type.includes('Function');
      properties.set(lastName(member.key), isFixed ? value : { kind: 'either', options: [value, UNKNOWN] });
    }
  }
  walk.self = self;
  return fn;
}
