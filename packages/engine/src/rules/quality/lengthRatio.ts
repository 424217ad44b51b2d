import { visibleText } from '../../syntaxes/Message.ts';
import { widthOf } from '../../text/widthOf.ts';
import type { MessageRule } from '../Rule.ts';

const LONG = 3;
const SHORT = 5;
/** Short labels vary far more between languages than sentences do. */
const MIN_DIFFERENCE = 30;

/** Most translations are close to the source in length, or as short as it, and need no measuring. */
export function hasOrdinaryLength(length: number, sourceLength: number): boolean {
  const isClose = length * 4 > sourceLength && length < sourceLength * 1.5;
  return isClose || Math.max(length, sourceLength) < MIN_DIFFERENCE;
}

export const lengthRatio: MessageRule = {
  id: 'length-ratio',
  sparesRoutineText: true,
  check({ message, source }) {
    if (!source || message.problem || source.problem) return undefined;
    if (hasOrdinaryLength(message.text.length, source.text.length)) return undefined;
    if (message.parts.references.length + source.parts.references.length > 0) return undefined;

    const [text, sourceText] = [visibleText(message.nodes).trim(), visibleText(source.nodes).trim()];
    if (hasOrdinaryLength(text.length, sourceText.length)) return undefined;

    const [width, original] = [widthOf(text), widthOf(sourceText)];
    if (Math.abs(width - original) < MIN_DIFFERENCE || width === 0 || original === 0) return undefined;
    if (width <= original * LONG && width * SHORT >= original) return undefined;
    return {
      severity: 'info',
      message: `The translation is ${Math.round((width / original) * 100)}% as wide as the source.`,
    };
  },
};
