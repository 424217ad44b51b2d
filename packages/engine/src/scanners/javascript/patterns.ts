import type { Node } from 'oxc-parser';
import { type Expression, UNKNOWN } from '../facts.ts';
import { findNamedText } from './hardcoded.ts';
import { lastName, unwrap } from './names.ts';
import type { Walk } from './Walk.ts';

/** Declares the names of a pattern in the innermost scope, and returns them. */
export function declarePattern(walk: Walk, pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [walk.declare(pattern.name).name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => declarePattern(walk, property));
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => declarePattern(walk, element));
    case 'Property':
      return declarePattern(walk, pattern.value);
    case 'AssignmentPattern':
      return declarePattern(walk, pattern.left);
    case 'RestElement':
      return declarePattern(walk, pattern.argument);
    case 'TSParameterProperty':
      return declarePattern(walk, pattern.parameter);
    default:
      return [];
  }
}

/** Declares the names that a statement introduces, and returns them. */
export function hoist(walk: Walk, node: Node | null): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => declarePattern(walk, id));
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'TSEnumDeclaration':
      return declarePattern(walk, node.id);
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return hoist(walk, node.declaration);
    case 'ImportDeclaration':
      return node.specifiers.flatMap(({ local }) => declarePattern(walk, local));
    default:
      return [];
  }
}

/** Records that a value flows into a variable, a destructuring pattern or a property. */
export function assign(walk: Walk, wrapped: Node, value: Expression): void {
  const target = unwrap(wrapped);
  switch (target.type) {
    case 'Identifier':
      walk.lookUp(target.name)?.values.push(value);
      break;
    case 'AssignmentPattern':
      findNamedText(walk, lastName(target.left), target.right);
      assign(walk, target.left, { kind: 'fallback', value, otherwise: walk.lower(target.right) });
      break;
    case 'ObjectPattern':
      for (const entry of target.properties) {
        if (entry.type === 'RestElement') {
          assign(walk, entry.argument, value);
          continue;
        }
        const property = entry.computed ? walk.lower(entry.key) : lastName(entry.key);
        const member: Expression = { kind: 'member', object: value, property };
        walk.facts.reads.push(member);
        assign(walk, entry.value, member);
      }
      break;
    case 'ArrayPattern':
      for (const [index, element] of target.elements.entries()) {
        if (element) assign(walk, element, { kind: 'member', object: value, property: String(index) });
      }
      break;
    case 'RestElement':
      assign(walk, target.argument, UNKNOWN);
      break;
    case 'TSParameterProperty':
      declareField(walk, lastName(target.parameter));
      assign(walk, target.parameter, value);
      break;
    case 'MemberExpression': {
      const holder = lastName(target.object);
      const name = lastName(target);
      if (target.object.type === 'ThisExpression') declareField(walk, name);
      if (holder === 'module' && name === 'exports') walk.facts.exports.set('default', value);
      else if (holder === 'exports') walk.facts.exports.set(name, value);
      else {
        // Setting a property counts as one more object that the holder may be.
        if (target.computed) walk.lower(target.property);
        const properties = new Map(name ? [[name, value]] : []);
        assign(walk, target.object, {
          kind: 'object',
          properties,
          spreads: [],
          computed: name ? [] : [value],
        });
      }
      break;
    }
    default:
      walk.lower(target);
  }
}

/** Tells what a class sets itself from what it inherits. The value stays unknown, as anyone may set it again. */
function declareField({ self }: Walk, name: string): void {
  if (typeof self !== 'object' || self.kind !== 'object' || !self.spreads.includes(UNKNOWN)) return;
  if (name && !self.properties.has(name)) self.properties.set(name, UNKNOWN);
}
