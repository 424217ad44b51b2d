import type { MessageRule, Verdict } from '../Rule.ts';
import { softenForRareForm } from './rareForms.ts';

export const emptyTranslation: MessageRule = {
  id: 'empty-translation',
  sparesRoutineText: true,
  check(input) {
    const { message, source, context } = input;
    if (!source || message.text.trim() !== '' || source.text.trim() === '') return undefined;
    if (context.isOrphan())
      return { severity: 'info', message: 'The translation is empty, but no code uses its key.' };
    if (context.runtime.showsKeyIfEmpty && message.text === '')
      return { severity: 'error', message: 'The translation is empty, so users see its key.' };
    const verdict: Verdict =
      context.runtime.showsEmptyMessages || message.text !== ''
        ? { severity: 'error', message: 'The translation is empty, so users see nothing.' }
        : { severity: 'warning', message: 'The translation is empty, so users see another language.' };
    return softenForRareForm(verdict, input);
  },
};
