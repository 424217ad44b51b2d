import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
} from 'oxc-parser';
import { type Expression, UNKNOWN } from '../facts.ts';
import { lastName } from './names.ts';
import { assign, hoist } from './patterns.ts';
import type { Walk } from './Walk.ts';

export function importOf(walk: Walk, from: string, name: string): Expression {
  if (walk.facts.imports.at(-1) !== from) walk.facts.imports.push(from);
  return { kind: 'import', from, name };
}

export function visitImport(walk: Walk, node: ImportDeclaration): void {
  if (node.specifiers.length === 0) importOf(walk, node.source.value, '*');
  for (const specifier of node.specifiers) {
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const name = specifier.type === 'ImportSpecifier' ? lastName(specifier.imported) : whole;
    assign(walk, specifier.local, importOf(walk, node.source.value, name));
  }
}

export function visitExport(
  walk: Walk,
  node: ExportAllDeclaration | ExportDefaultDeclaration | ExportNamedDeclaration,
): void {
  const { exports, reexports } = walk.facts;
  if (node.type === 'ExportDefaultDeclaration') {
    exports.set('default', walk.lower(node.declaration));
  } else if (node.type === 'ExportAllDeclaration') {
    const whole = importOf(walk, node.source.value, '*');
    if (node.exported) exports.set(lastName(node.exported), whole);
    else reexports.push(node.source.value);
  } else {
    if (node.declaration) walk.lower(node.declaration);
    for (const name of hoist(walk, node.declaration)) exports.set(name, walk.declare(name));
    for (const { local, exported } of node.specifiers) {
      const name = lastName(local);
      const value = node.source ? importOf(walk, node.source.value, name) : walk.lookUp(name);
      exports.set(lastName(exported), value ?? UNKNOWN);
    }
  }
}
