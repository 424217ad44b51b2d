import type { Node } from 'oxc-parser';
import { lastName } from '../../../scanners/javascript/names.ts';
import type { MacroScope } from './MessageBuilder.ts';

/** Knows the macros that a file imports, and the `t` that it takes from the macro `useLingui`. */
export function createMacroResolver(
  nodes: readonly Node[],
  packages: readonly string[],
): MacroScope['macroOf'] {
  const macros = new Map<string, string>();
  for (const node of nodes) {
    if (node.type !== 'ImportDeclaration' || !packages.includes(node.source.value)) continue;
    for (const specifier of node.specifiers) {
      if (specifier.type === 'ImportSpecifier')
        macros.set(specifier.local.name, lastName(specifier.imported));
    }
  }
  const macroOf = (node: Node): string | undefined =>
    node.type === 'Identifier' || node.type === 'JSXIdentifier' ? macros.get(node.name) : undefined;

  for (const node of nodes) {
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'ObjectPattern') continue;
    if (node.init?.type !== 'CallExpression' || macroOf(node.init.callee) !== 'useLingui') continue;
    for (const property of node.id.properties) {
      if (property.type === 'Property' && lastName(property.key) === 't')
        macros.set(lastName(property.value), 't');
    }
  }
  return macroOf;
}
