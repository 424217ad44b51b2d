import { languageOf } from '../../locales/localeNames.ts';
import { visibleText } from '../../syntaxes/Message.ts';
import { quote } from '../../text/phrasing.ts';
import { translatableWords } from '../../text/words.ts';
import type { MessageRule } from '../Rule.ts';

export const sourceIdentical: MessageRule = {
  id: 'source-identical',
  check({ message, locale, source, sourceLocale, context }) {
    if (message.text !== source?.text || languageOf(locale) === languageOf(sourceLocale)) return undefined;
    if (context.isUniversal(message.text)) return undefined;

    // One word is often the same in two languages, and a few capitalized ones are often a name.
    const words = translatableWords(visibleText(message.nodes));
    const isName = words.length < 4 && words.every((word) => /^\p{Lu}/u.test(word));
    if (words.length < 2 || isName) return undefined;
    return {
      severity: words.length > 2 && !context.isOrphan() ? 'warning' : 'info',
      message: `The translation is the same as the source: ${quote(message.text)}.`,
    };
  },
};
