import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { createTreeFormat, FormatError, Group, NO_OBJECT } from '../createTreeFormat.ts';
import { explainSyntaxError } from './explainSyntaxError.ts';

const OPTIONS = { allowTrailingComma: true };

/** JSON with comments and trailing commas. */
export const jsonc = createTreeFormat((text) => {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, OPTIONS);
  if (!tree || errors.length > 0) {
    const { message, offset } = explainSyntaxError(text, OPTIONS);
    throw new FormatError(message, offset);
  }
  const root = toValue(tree);
  if (root instanceof Group) return root;
  throw new FormatError(NO_OBJECT, tree.offset);
});

function toValue({ type, children = [], value, offset }: Node): unknown {
  if (type === 'array') return children.map(toValue);
  if (type !== 'object') return value;
  const group = new Group(offset);
  for (const { children: [key, content] = [] } of children) {
    if (key && content) group.define(key.value as string, toValue(content), key.offset);
  }
  return group;
}
