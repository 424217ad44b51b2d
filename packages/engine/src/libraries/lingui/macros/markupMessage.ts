import { decodeHTMLStrict } from 'entities';
import type { JSXElement, Node } from 'oxc-parser';
import { lastName } from '../../../scanners/javascript/names.ts';
import { type MessageBuilder, spellChoice } from './MessageBuilder.ts';
import { placeholder, templateMessage } from './scriptMessage.ts';
import { cleanJsxText } from './whiteSpace.ts';

const CHOICES = new Set<unknown>(['Plural', 'Select', 'SelectOrdinal']);
const BRANCH = /^(?:_\w+|zero|one|two|few|many|other|offset)$/;

export function isMarkupMacro(macro: string | undefined): boolean {
  return macro === 'Trans' || CHOICES.has(macro);
}

export function attributesOf({ openingElement }: JSXElement): Map<string, Node> {
  const attributes = new Map<string, Node>();
  for (const attribute of openingElement.attributes) {
    if (attribute.type !== 'JSXAttribute' || !attribute.value) continue;
    attributes.set(lastName(attribute.name), attribute.value);
  }
  return attributes;
}

/** The ICU text that an element stands for, be it a macro or a tag inside one. */
export function markupMessage(builder: MessageBuilder, element: JSXElement): string {
  const { macroOf, absorbed, settings } = builder.scope;
  const macro = macroOf(element.openingElement.name) ?? '';
  const content = (): string => element.children.map((child) => childMessage(builder, child)).join('');
  if (isMarkupMacro(macro)) {
    absorbed.add(element);
    return macro === 'Trans' ? content() : choiceMessage(builder, macro, element);
  }
  const label = attributesOf(element).get(settings.tagAttribute ?? '');
  const tag = builder.nameTag(
    label ? lastName(label) : settings.tagNames.get(lastName(element.openingElement.name)),
  );
  builder.holes.push(element.openingElement);
  return element.children.length > 0 ? `<${tag}>${content()}</${tag}>` : `<${tag}/>`;
}

function childMessage(builder: MessageBuilder, child: Node): string {
  const { isLegacy } = builder.scope.settings;
  if (child.type === 'JSXText') {
    const text = decodeHTMLStrict(builder.scope.text.slice(child.start, child.end));
    return isLegacy ? text : cleanJsxText(text);
  }
  if (child.type === 'JSXElement') return markupMessage(builder, child);
  // Lingui drops a fragment along with its content.
  if (child.type !== 'JSXExpressionContainer') return '';
  const { expression } = child;
  switch (expression.type) {
    case 'JSXEmptyExpression':
      return '';
    case 'JSXElement':
      return markupMessage(builder, expression);
    case 'TemplateLiteral':
      return templateMessage(builder, expression, placeholder);
    default:
      if (expression.type !== 'Literal' || typeof expression.value !== 'string') {
        return placeholder(builder, expression);
      }
      return isLegacy ? expression.value.replaceAll('\n', String.raw`\n`) : expression.value;
  }
}

function choiceMessage(builder: MessageBuilder, macro: string, element: JSXElement): string {
  let name = '';
  const branches = new Map<string, string>();
  for (const [attribute, value] of attributesOf(element)) {
    const inner = value.type === 'JSXExpressionContainer' ? value.expression : value;
    const selector = attribute.replace(/^_(\d+)/, '=$1').replace(/^_/, '');
    if (attribute === 'value') name = builder.nameValue(inner);
    else if (attribute === 'offset') branches.set(selector, lastName(inner));
    else if (!BRANCH.test(attribute)) continue;
    else if (value.type !== 'Literal') branches.set(selector, childMessage(builder, value));
    else branches.set(selector, builder.scope.text.slice(value.start + 1, value.end - 1));
  }
  return spellChoice(name, macro, branches);
}
