import type { ArrayExpression, MemberExpression, Node, ObjectExpression } from 'oxc-parser';
import { type Expression, NOTHING, UNKNOWN } from '../facts.ts';
import { lowerCall } from './calls.ts';
import { isDevelopmentCheck, isLanguageTable } from './excuses.ts';
import { lowerForwarder } from './forwarding.ts';
import { lowerClass, lowerFunction } from './functions.ts';
import { findLocaleTernary, findNamedText } from './hardcoded.ts';
import { lowerMarkup } from './markup.ts';
import { importOf } from './modules.ts';
import { lastName, unwrap } from './names.ts';
import { assign } from './patterns.ts';
import { visitStatement } from './statements.ts';
import type { Walk } from './Walk.ts';

const MAX_KEY_LENGTH = 200;

/** The dispatch behind `Walk.lower`. */
export function lower(walk: Walk, wrapped: Node): Expression {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return (
        walk.lookUp(node.name) ?? (node.name === 'undefined' ? NOTHING : { kind: 'global', name: node.name })
      );
    case 'Literal': {
      const { value } = node;
      if (typeof value === 'string') {
        if (value.length <= MAX_KEY_LENGTH) walk.strings.add(value);
        return value;
      }
      return typeof value === 'number' || typeof value === 'boolean' ? { kind: 'constant', value } : NOTHING;
    }
    case 'CallExpression':
    case 'NewExpression':
      return lowerCall(walk, node);
    case 'MemberExpression': {
      const member = lowerMember(walk, node);
      walk.facts.reads.push(member);
      return member;
    }
    case 'JSXMemberExpression':
      return { kind: 'member', object: lower(walk, node.object), property: node.property.name };
    case 'JSXElement':
    case 'JSXFragment':
      return lowerMarkup(walk, node);
    case 'TemplateLiteral': {
      const parts = node.quasis.flatMap(({ value }, index) => {
        const expression = node.expressions[index];
        return expression ? [value.cooked ?? '', lower(walk, expression)] : [value.cooked ?? ''];
      });
      return parts.length === 1 ? (parts[0] ?? '') : { kind: 'template', parts };
    }
    case 'TaggedTemplateExpression':
      return walk.addCall(lower(walk, node.tag), lastName(node.tag), [lower(walk, node.quasi)], node.start);
    case 'BinaryExpression': {
      const parts = [lower(walk, node.left), lower(walk, node.right)];
      return node.operator === '+' ? { kind: 'template', parts } : UNKNOWN;
    }
    case 'ConditionalExpression': {
      lower(walk, node.test);
      findLocaleTernary(walk, node);
      const options = walk.guarded(() => [
        lowerSilentlyIf(isDevelopmentCheck(node.test), walk, node.consequent),
        lower(walk, node.alternate),
      ]);
      return { kind: 'either', options };
    }
    case 'LogicalExpression': {
      const value = lower(walk, node.left);
      const isForDevelopers = node.operator === '&&' && isDevelopmentCheck(node.left);
      const otherwise = walk.guarded(() => lowerSilentlyIf(isForDevelopers, walk, node.right));
      if (node.operator === '&&') return { kind: 'either', options: [otherwise, NOTHING] };
      return { kind: 'fallback', value, otherwise };
    }
    case 'AssignmentExpression': {
      findNamedText(walk, lastName(node.left), node.right);
      // React Email's previews are filled with sample data.
      const value = lowerSilentlyIf(lastName(node.left) === 'PreviewProps', walk, node.right);
      assign(walk, node.left, node.operator === '+=' ? { kind: 'template', parts: [UNKNOWN, value] } : value);
      return value;
    }
    case 'ArrayExpression':
    case 'ObjectExpression': {
      const silence = Number(isLanguageTable(node));
      walk.silence += silence;
      const value = node.type === 'ArrayExpression' ? lowerArray(walk, node) : lowerObject(walk, node);
      walk.silence -= silence;
      return value;
    }
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return lowerForwarder(walk, node) ?? lowerFunction(walk, node);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return lowerClass(walk, node);
    case 'ThisExpression':
      return walk.self ?? UNKNOWN;
    case 'ImportExpression': {
      const from = lower(walk, node.source);
      if (typeof from === 'string') return importOf(walk, from, '*');
      // `../messages/${locale}/shop.json` is some locale's shop.json.
      const end = from.kind === 'template' ? from.parts.at(-1) : undefined;
      return typeof end === 'string' && /^\/.+\.json$/.test(end)
        ? { kind: 'import', from: `*${end}`, name: '*' }
        : UNKNOWN;
    }
    default:
      visitStatement(walk, node);
      return UNKNOWN;
  }
}

function lowerSilentlyIf(isSilent: boolean, walk: Walk, node: Node): Expression {
  walk.silence += Number(isSilent);
  const value = lower(walk, node);
  walk.silence -= Number(isSilent);
  return value;
}

function lowerMember(walk: Walk, node: MemberExpression): Expression {
  const inner = unwrap(node.object);
  return {
    kind: 'member',
    object: inner.type === 'MemberExpression' ? lowerMember(walk, inner) : lower(walk, inner),
    property: node.computed ? lower(walk, node.property) : node.property.name,
  };
}

function lowerObject(walk: Walk, node: ObjectExpression): Expression {
  const properties = new Map<string, Expression>();
  const spreads: Expression[] = [];
  const computed: Expression[] = [];
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      spreads.push(lower(walk, property.argument));
    } else if (property.computed) {
      lower(walk, property.key);
      computed.push(lower(walk, property.value));
    } else {
      const name = lastName(property.key);
      findNamedText(walk, name, property.value, node);
      properties.set(name, lower(walk, property.value));
    }
  }
  return { kind: 'object', properties, spreads, computed };
}

function lowerArray(walk: Walk, { elements }: ArrayExpression): Expression {
  const items = elements.map((element): Expression => {
    if (element?.type !== 'SpreadElement') return element ? lower(walk, element) : NOTHING;
    return { kind: 'item', of: lower(walk, element.argument), visits: 'each' };
  });
  return {
    kind: 'array',
    items,
    isPositional: elements.every((element) => element?.type !== 'SpreadElement'),
  };
}
