import { visibleText } from '../../syntaxes/Message.ts';
import type { MessageRule } from '../Rule.ts';

let characters: Intl.Segmenter | undefined;

export const lengthLimit: MessageRule = {
  id: 'length-limit',
  sparesRoutineText: true,
  check({ message, maxLength }) {
    if (maxLength === undefined || message.text.length <= maxLength) return undefined;
    characters ??= new Intl.Segmenter();
    const { length } = [...characters.segment(visibleText(message.nodes))];
    if (length <= maxLength) return undefined;
    return {
      severity: 'error',
      message: `The text has ${length} characters, and its note allows ${maxLength}.`,
    };
  },
};
