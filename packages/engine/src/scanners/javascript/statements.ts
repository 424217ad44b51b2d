import { type Node, visitorKeys } from 'oxc-parser';
import { type Expression, NOTHING, UNKNOWN } from '../facts.ts';
import { isDevelopmentCheck } from './excuses.ts';
import { findNamedText } from './hardcoded.ts';
import { visitExport, visitImport } from './modules.ts';
import { lastName } from './names.ts';
import { assign, declarePattern, hoist } from './patterns.ts';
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
      if (!node.init) return;
      const silence = Number(walk.isIgnored(node.start) && !node.init.type.includes('Function'));
      walk.silence += silence;
      findNamedText(walk, lastName(node.id), node.init);
      assign(walk, node.id, walk.lower(node.init));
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
      if (!isDevelopmentCheck(node.test)) return visitChildren(walk, node);
      walk.silence++;
      walk.lower(node.test);
      walk.lower(node.consequent);
      walk.silence--;
      if (node.alternate) walk.lower(node.alternate);
      return;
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
    case 'TSDeclareFunction':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSTypeAnnotation':
    case 'TSTypeParameterInstantiation':
      return;
    default:
      visitChildren(walk, node);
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
