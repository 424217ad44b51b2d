import type { CallExpression, Node, TemplateLiteral } from 'oxc-parser';
import { lastName } from '../../../scanners/javascript/names.ts';
import { type MessageBuilder, spellChoice } from './MessageBuilder.ts';

const CHOICES = new Set<unknown>(['plural', 'select', 'selectOrdinal']);

export function isChoiceMacro(macro: string | undefined): boolean {
  return CHOICES.has(macro);
}

/** The ICU text that an expression inside a macro stands for. */
export function scriptMessage(builder: MessageBuilder, node: Node): string {
  const { macroOf, absorbed } = builder.scope;
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type === 'TemplateLiteral') return templateMessage(builder, node, scriptMessage);
  if (node.type === 'TaggedTemplateExpression' && macroOf(node.tag) === 't') {
    absorbed.add(node);
    return scriptMessage(builder, node.quasi);
  }
  if (node.type === 'CallExpression') {
    const macro = macroOf(node.callee) ?? '';
    const [first] = node.arguments;
    if (first && macro === 'arg') return builder.nameValue(first);
    if (first && isChoiceMacro(macro)) {
      absorbed.add(node);
      return choiceMessage(builder, macro, node);
    }
  }
  return placeholder(builder, node);
}

export function placeholder(builder: MessageBuilder, node: Node): string {
  return `{${builder.nameValue(node)}}`;
}

export function templateMessage(
  builder: MessageBuilder,
  { quasis, expressions }: TemplateLiteral,
  spellCall: (builder: MessageBuilder, call: Node) => string,
): string {
  const parts = quasis.map(({ value: { raw, cooked } }, index) => {
    const keepsEscapes = builder.scope.settings.isLegacy && !/\\u[\da-f]{4}|\\x[\da-f]{2}/i.test(raw);
    const text = keepsEscapes ? raw.replaceAll('\\`', '`') : (cooked ?? raw);
    const expression = expressions[index];
    if (!expression) return text;
    return text + (expression.type === 'CallExpression' ? spellCall : placeholder)(builder, expression);
  });
  return parts.join('');
}

function choiceMessage(builder: MessageBuilder, macro: string, call: CallExpression): string {
  const [subject = call, options] = call.arguments;
  const name = builder.nameValue(subject);
  const branches = new Map<string, string>();
  for (const property of options?.type === 'ObjectExpression' ? options.properties : []) {
    if (property.type !== 'Property') continue;
    const { key, value } = property;
    const selector =
      key.type === 'Literal' && typeof key.value === 'number' ? `=${key.value}` : lastName(key);
    if (selector === 'offset' && macro !== 'select') branches.set(selector, lastName(value));
    // A tagged template in a branch is a message of its own.
    else if (value.type === 'TaggedTemplateExpression') branches.set(selector, placeholder(builder, value));
    else branches.set(selector, scriptMessage(builder, value));
  }
  return spellChoice(name, macro, branches);
}
