import type { JSXChild, JSXElement, JSXFragment } from 'oxc-parser';
import { type Expression, type ObjectExpression, UNKNOWN } from '../facts.ts';
import { isVerbatimAttribute, isVerbatimElement } from '../userFacing.ts';
import { findAttributeText, findChildText } from './hardcoded.ts';
import { lastName, unwrap } from './names.ts';
import type { Walk } from './Walk.ts';

/** A component is recorded as a call with its props. Of HTML elements only the text matters. */
export function lowerMarkup(walk: Walk, node: JSXElement | JSXFragment): Expression {
  walk.hasMarkup = true;
  const opening = node.type === 'JSXElement' ? node.openingElement : undefined;
  const name = opening ? lastName(opening.name) : '';
  const isComponent = /^[A-Z]/.test(name);
  const props: ObjectExpression | undefined = isComponent
    ? { kind: 'object', properties: new Map(), spreads: [], computed: [] }
    : undefined;

  const { silence } = walk;
  if (walk.isIgnored(node.start)) walk.silence++;
  let isVerbatim = isVerbatimElement(name);
  let holdsMessage = isComponent && name.endsWith('Trans');

  for (const attribute of opening?.attributes ?? []) {
    if (attribute.type === 'JSXSpreadAttribute') {
      const spread = walk.lower(attribute.argument);
      props?.spreads.push(spread);
      continue;
    }
    const key = lastName(attribute.name);
    const { value } = attribute;
    if (value) findAttributeText(walk, key, value);
    holdsMessage ||= key === 'i18nKey';
    if (value?.type === 'Literal') isVerbatim ||= isVerbatimAttribute(key, value.value);
    if (value?.type === 'Literal' && !props) continue;
    const lowered: Expression = value ? walk.lower(value) : { kind: 'constant', value: true };
    props?.properties.set(key, lowered);
  }

  if (isVerbatim || holdsMessage) walk.silence++;
  const children: Expression[] = [];
  for (const child of node.children) {
    if (isBlank(child)) continue;
    findChildText(walk, name, child);
    const lowered = child.type === 'JSXText' ? collapseLines(child.value) : walk.lower(child);
    if (holdsMessage && typeof lowered === 'object' && lowered.kind === 'call') lowered.isReworked = true;
    children.push(lowered);
  }
  walk.silence = silence;

  const content: Expression =
    children.length === 1 ? (children[0] ?? UNKNOWN) : { kind: 'array', items: children, isPositional: true };
  if (opening && props) {
    if (children.length > 0) props.properties.set('children', content);
    return walk.addCall(walk.lower(opening.name), name, [props], node.start);
  }
  return UNKNOWN;
}

function isBlank(child: JSXChild): boolean {
  return child.type === 'JSXText' ? child.value.trim() === '' : unwrap(child).type === 'JSXEmptyExpression';
}

/** JSX drops the white space around line breaks. */
function collapseLines(text: string): string {
  return text
    .split('\n')
    .map((line, index, lines) => (index === 0 && lines.length === 1 ? line : line.trim()))
    .filter(Boolean)
    .join(' ');
}
