import type { MessageRule } from '../Rule.ts';

export const emptyTranslation: MessageRule = {
  id: 'empty-translation',
  check({ message, source, context }) {
    if (!source || message.text.trim() !== '' || source.text.trim() === '') return undefined;
    if (context.isOrphan())
      return { severity: 'info', message: 'The translation is empty, but no code uses its key.' };
    return context.runtime.showsEmptyMessages || message.text !== ''
      ? { severity: 'error', message: 'The translation is empty, so users see nothing.' }
      : { severity: 'warning', message: 'The translation is empty, so users see another language.' };
  },
};
