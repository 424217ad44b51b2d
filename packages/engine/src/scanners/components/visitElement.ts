import type { JSXChild, Node } from 'oxc-parser';
import type { Expression, ObjectExpression } from '../facts.ts';
import { findAttributeText, findChildText } from '../javascript/hardcoded.ts';
import type { Walk } from '../javascript/Walk.ts';
import { isVerbatimAttribute, isVerbatimElement } from '../userFacing.ts';

/** An attribute without a name is spread. One without a value is true. */
export interface Attribute {
  name: string | undefined;
  value: Node | undefined;
}

export interface Element {
  name: string;
  offset: number;
  /** Undefined for an HTML element. */
  component: Expression | undefined;
  attributes: readonly Attribute[];
}

/** Their text is the name of a glyph in an icon font. */
const ICON_ELEMENT = /(?:^|-)icon$|Icon$/;
const ICON_CLASS = /icon|symbol/i;

export const emptyObject = (): ObjectExpression => ({
  kind: 'object',
  properties: new Map(),
  spreads: [],
  computed: [],
});

export const camelCase = (name: string): string =>
  name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** As in JSX, a component is recorded as a call with its props. `visitContent` may add to them. */
export function visitElement(
  walk: Walk,
  { name, offset, component, attributes }: Element,
  visitContent: (props: ObjectExpression) => void,
): void {
  const props = emptyObject();
  const { silence } = walk;
  if (walk.isIgnored(offset)) walk.silence++;
  let isVerbatim = isVerbatimElement(name) || ICON_ELEMENT.test(name);

  for (const { name: key, value } of attributes) {
    if (key === undefined) {
      if (value) props.spreads.push(walk.lower(value));
      continue;
    }
    if (value) findAttributeText(walk, key.startsWith('aria-') ? key : camelCase(key), value);
    const fixed = fixedTextOf(value);
    isVerbatim ||=
      isVerbatimAttribute(key, fixed) || (name === 'i' && key === 'class' && ICON_CLASS.test(fixed));
    if (value?.type === 'Literal' && !component) continue;
    props.properties.set(camelCase(key), value ? walk.lower(value) : { kind: 'constant', value: true });
  }

  if (isVerbatim) walk.silence++;
  const known = walk.facts.hardcoded.length;
  visitContent(props);
  // `<option value="bell">bell</option>` shows an identifier.
  const value = name === 'option' ? fixedTextOf(attributes.find((it) => it.name === 'value')?.value) : '';
  if (/^[a-z]+$/.test(value) && walk.facts.hardcoded[known]?.text === value)
    walk.facts.hardcoded.splice(known, 1);
  walk.silence = silence;
  if (component) walk.addCall(component, name, [props], offset);
}

/** Text, or an expression whose value is shown as text. */
export function visitShown(walk: Walk, element: string, node: Node): void {
  findChildText(walk, element, node as JSXChild);
  if (node.type !== 'JSXText') walk.lower(node);
}

function fixedTextOf(value: Node | undefined): string {
  if (value?.type === 'TemplateLiteral') return value.quasis.map((quasi) => quasi.value.cooked).join(' ');
  return value?.type === 'Literal' ? String(value.value) : '';
}
