import type { Node, TSTypeReference } from 'oxc-parser';
import type { DeclaredType } from '../DeclaredType.ts';
import { lastName } from './names.ts';
import type { Walk } from './Walk.ts';

const NO_VALUE: DeclaredType = { kind: 'union', options: [] };
/** Generic types that leave the strings of their argument as they are, or allow fewer. */
const TRANSPARENT = /^(?:Exclude|NonNullable|Omit|Partial|Pick|Promise|PropsWithChildren|Readonly|Required)$/;

/** What a type annotation says about strings. Undefined where any string could fit. */
export function lowerType(walk: Walk, node: Node | null | undefined): DeclaredType | undefined {
  switch (node?.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return lowerType(walk, node.typeAnnotation);
    case 'TSLiteralType':
      return node.literal.type === 'Literal' ? String(node.literal.value) : undefined;
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return NO_VALUE;
    case 'TSUnionType': {
      const options = node.types.flatMap((option) => lowerType(walk, option) ?? []);
      return options.length === node.types.length ? { kind: 'union', options } : undefined;
    }
    case 'TSIntersectionType':
      return shapeOf(
        walk,
        [],
        node.types.flatMap((part) => lowerType(walk, part) ?? []),
      );
    case 'TSTypeLiteral':
      return shapeOf(walk, node.members, []);
    case 'TSArrayType':
      return listOf(lowerType(walk, node.elementType));
    case 'TSTypeOperator': {
      const of = lowerType(walk, node.typeAnnotation);
      return node.operator === 'keyof' ? of && { kind: 'keys', of } : of;
    }
    case 'TSIndexedAccessType': {
      const of = lowerType(walk, node.objectType);
      const name = lowerType(walk, node.indexType);
      return of && (typeof name === 'string' ? { kind: 'property', of, name } : { kind: 'item', of });
    }
    case 'TSTypeQuery': {
      const value = node.exprName.type === 'Identifier' ? walk.lookUp(node.exprName.name) : undefined;
      return value && { kind: 'typeof', value };
    }
    case 'TSTypeReference':
      return lowerReference(walk, node);
    default:
      return undefined;
  }
}

export function declareType(walk: Walk, node: Node): void {
  let type: DeclaredType | undefined;
  if (node.type === 'TSTypeAliasDeclaration') {
    type = lowerType(walk, node.typeAnnotation);
  } else if (node.type === 'TSInterfaceDeclaration') {
    const bases = node.extends.map(({ expression }): DeclaredType => ({
      kind: 'named',
      name: lastName(expression),
    }));
    type = shapeOf(walk, node.body.body, bases);
  } else if (node.type === 'TSEnumDeclaration') {
    type = { kind: 'item', of: { kind: 'typeof', value: walk.declare(node.id.name) } };
  } else {
    return;
  }
  const types = (walk.facts.types ??= new Map());
  // Which of two declarations of one name a use means is not tracked.
  types.set(node.id.name, types.has(node.id.name) ? undefined : type);
}

/** The first argument of a generic type or call, such as the props of `FC<Props>`. */
export function firstTypeArgument(walk: Walk, node: Node | null | undefined): DeclaredType | undefined {
  return node && 'typeArguments' in node ? lowerType(walk, node.typeArguments?.params[0]) : undefined;
}

function lowerReference(walk: Walk, node: TSTypeReference): DeclaredType | undefined {
  if (node.typeName.type !== 'Identifier') return undefined;
  const { name } = node.typeName;
  if (TRANSPARENT.test(name)) return firstTypeArgument(walk, node);
  if (name === 'Array' || name === 'ReadonlyArray') return listOf(firstTypeArgument(walk, node));
  return { kind: 'named', name };
}

function listOf(item: DeclaredType | undefined): DeclaredType | undefined {
  return item && { kind: 'list', item };
}

function shapeOf(walk: Walk, members: readonly Node[], bases: DeclaredType[]): DeclaredType | undefined {
  const properties = new Map<string, DeclaredType>();
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' || member.computed) continue;
    const type = lowerType(walk, member.typeAnnotation);
    if (type !== undefined) properties.set(lastName(member.key), type);
  }
  return properties.size + bases.length > 0 ? { kind: 'shape', properties, bases } : undefined;
}
