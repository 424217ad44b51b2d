import { eastAsianWidth } from 'get-east-asian-width';
import { type Message, visibleText } from '../../syntaxes/Message.ts';
import type { MessageRule } from '../Rule.ts';

const LONG = 3;
const SHORT = 5;
/** Short labels vary far more between languages than sentences do. */
const MIN_DIFFERENCE = 30;

export const lengthRatio: MessageRule = {
  id: 'length-ratio',
  check({ message, source }) {
    if (!source || message.problem || source.problem) return undefined;
    // Most translations are close to the source in length, and need no measuring.
    const { length } = message.text;
    if (length * 2 > source.text.length && length < source.text.length * 1.5) return undefined;
    if (message.parts.references.length + source.parts.references.length > 0) return undefined;

    const width = widthOf(message);
    const original = widthOf(source);
    if (Math.abs(width - original) < MIN_DIFFERENCE || width === 0 || original === 0) return undefined;
    if (width <= original * LONG && width * SHORT >= original) return undefined;
    return {
      severity: 'info',
      message: `The translation is ${Math.round((width / original) * 100)}% as wide as the source.`,
    };
  },
};

/** In columns: a Chinese character takes two, a combining accent none. */
function widthOf({ nodes }: Message): number {
  const text = visibleText(nodes).trim();
  if (!/[^ -\u02ff]/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replaceAll(/\p{Mn}/gu, ''))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
