import { type IfStatement, type Node, type VariableDeclarator, visitorKeys } from 'oxc-parser';
import { type Expression, NOTHING, UNKNOWN } from '../facts.ts';
import { isDevelopmentCheck } from './excuses.ts';
import { findNamedText } from './hardcoded.ts';
import { visitExport, visitImport } from './modules.ts';
import { lastName } from './names.ts';
import { assign, declarePattern, hoist } from './patterns.ts';
import { declareType, firstTypeArgument, lowerType } from './types.ts';
import type { Walk } from './Walk.ts';

/** Declares every name first, because a function may use one that is declared below it. */
export function visitBlock(walk: Walk, statements: readonly Node[]): void {
  for (const statement of statements) hoist(walk, statement);
  for (const statement of statements) walk.lower(statement);
}

/** Visits a node that has no value of interest. */
export function visitStatement(walk: Walk, node: Node): void {
  switch (node.type) {
    case 'BlockStatement':
    case 'TSModuleBlock':
      return walk.inScope(() => visitBlock(walk, node.body));
    case 'VariableDeclarator': {
      if (!node.init) return annotate(walk, node, NOTHING);
      const silence = Number(walk.isIgnored(node.start) && !node.init.type.includes('Function'));
      walk.silence += silence;
      findNamedText(walk, lastName(node.id), node.init);
      const value = walk.lower(node.init);
      assign(walk, node.id, value);
      annotate(walk, node, value);
      walk.silence -= silence;
      return;
    }
    case 'ReturnStatement': {
      const value = node.argument ? walk.lower(node.argument) : NOTHING;
      walk.owner?.returns.push(value);
      return;
    }
    case 'IfStatement':
      // Stays set to the end of the function, since a branch may return early.
      walk.isGuarded = true;
      return visitIf(walk, node);
    case 'SwitchStatement':
      walk.isGuarded = true;
      return walk.inScope(() => {
        for (const statement of node.cases.flatMap(({ consequent }) => consequent)) hoist(walk, statement);
        visitChildren(walk, node);
      });
    case 'ForStatement':
      return walk.inScope(() => {
        hoist(walk, node.init);
        visitChildren(walk, node);
      });
    case 'ForInStatement':
    case 'ForOfStatement':
      return walk.inScope(() => {
        const of = walk.lower(node.right);
        const value: Expression =
          node.type === 'ForOfStatement' ? { kind: 'item', of, visits: 'each' } : { kind: 'key', of };
        hoist(walk, node.left);
        const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
        if (target) assign(walk, target, value);
        walk.lower(node.body);
      });
    case 'CatchClause':
      return walk.inScope(() => {
        declarePattern(walk, node.param);
        walk.lower(node.body);
      });
    case 'ThrowStatement':
      walk.silence++;
      walk.lower(node.argument);
      walk.silence--;
      return;
    case 'UpdateExpression':
      return assign(walk, node.argument, UNKNOWN);
    case 'TSEnumDeclaration': {
      declareType(walk, node);
      const properties = new Map(
        node.body.members.map(({ id, initializer }) => [
          lastName(id),
          initializer ? walk.lower(initializer) : UNKNOWN,
        ]),
      );
      return assign(walk, node.id, { kind: 'object', properties, spreads: [], computed: [] });
    }
    case 'ImportDeclaration':
      return visitImport(walk, node);
    case 'ExportAllDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return visitExport(walk, node);
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return declareType(walk, node);
    case 'TSDeclareFunction':
    case 'TSTypeAnnotation':
    case 'TSTypeParameterInstantiation':
      return;
    default:
      visitChildren(walk, node);
  }
}

function visitIf(walk: Walk, { test, consequent, alternate }: IfStatement): void {
  walk.lower(test);
  const { calls } = walk.facts;
  const first = calls.length;
  const silence = Number(isDevelopmentCheck(test));
  walk.silence += silence;
  walk.lower(consequent);
  walk.silence -= silence;
  if (test.type === 'Literal' && !test.value) for (const call of calls.slice(first)) call.isDead = true;
  if (alternate) walk.lower(alternate);
}

function annotate(walk: Walk, { id }: VariableDeclarator, value: Expression): void {
  const annotation =
    id.type === 'Identifier'
      ? (id.typeAnnotation as { typeAnnotation: Node } | null | undefined)?.typeAnnotation
      : undefined;
  if (!annotation) return;
  if (typeof value === 'object' && value.kind === 'function') {
    // `const Page: FC<Props> = …`
    const name = annotation.type === 'TSTypeReference' ? annotation.typeName : undefined;
    const last = name && lastName(name.type === 'TSQualifiedName' ? name.right : name);
    if (last === 'FC' || last === 'FunctionComponent')
      value.parameterTypes ??= [firstTypeArgument(walk, annotation)];
  } else {
    // A type that allows any string, such as `Record<string, …>`, still overrules the value's own.
    walk.declare(lastName(id)).type = lowerType(walk, annotation) ?? { kind: 'named', name: '' };
  }
}

function visitChildren(walk: Walk, node: Node): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const child = Reflect.get(node, key) as Node | (Node | null)[] | null | undefined;
    if (Array.isArray(child)) {
      for (const item of child) if (item) walk.lower(item);
    } else if (child) {
      walk.lower(child);
    }
  }
}
