import type { Node } from 'oxc-parser';
import { lastName } from '../../scanners/javascript/names.ts';
import { createTreeFormat, FormatError, Group, NO_OBJECT } from '../createTreeFormat.ts';
import { parseModule } from '../module/parseModule.ts';

const PREFIX = 'export default ';

/** JSON5 is the literals of JavaScript, so that parser reads it. */
export const json5 = createTreeFormat((text) => {
  if (text.trim() === '') throw new FormatError('it is empty, and needs at least {}', 0);
  const [statement, more] = parseModule('messages.js', PREFIX + text, PREFIX.length);
  if (more) throw new FormatError('there is more after the closing brace', more.start - PREFIX.length);
  const root = statement?.type === 'ExportDefaultDeclaration' ? toValue(statement.declaration) : undefined;
  if (root instanceof Group) return root;
  throw new FormatError(NO_OBJECT, 0);
});

function toValue(node: Node): unknown {
  if (node.type === 'Literal' && !('regex' in node) && !('bigint' in node)) return node.value;
  if (node.type === 'ArrayExpression') return node.elements.map((item) => item && toValue(item));
  if (node.type === 'Identifier' && /^(?:NaN|Infinity)$/.test(node.name)) return Number(node.name);
  if (node.type === 'UnaryExpression' && /^[+-]$/.test(node.operator)) {
    return Number(`${node.operator}1`) * Number(toValue(node.argument));
  }
  if (node.type !== 'ObjectExpression') throw notData(node);
  const group = new Group(node.start - PREFIX.length);
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.computed) throw notData(property);
    group.define(lastName(property.key), toValue(property.value), property.start - PREFIX.length);
  }
  return group;
}

function notData({ start }: Node): FormatError {
  return new FormatError('text must be in straight quotes, and JSON5 allows no code', start - PREFIX.length);
}
