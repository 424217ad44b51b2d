import { areClose, scriptOf } from '../../locales/kinship.ts';
import { languageOf } from '../../locales/localeNames.ts';
import { visibleText } from '../../syntaxes/Message.ts';
import { isSameText } from '../../text/isSameText.ts';
import { isVerbatim } from '../../text/isVerbatim.ts';
import { excerpt } from '../../text/phrasing.ts';
import { translatableWords } from '../../text/words.ts';
import type { MessageRule } from '../Rule.ts';

export const sourceIdentical: MessageRule = {
  id: 'source-identical',
  sparesRoutineText: true,
  check({ message, locale, source, sourceLocale, context }) {
    if (!source || !isSameText(message.text, source.text) || languageOf(locale) === languageOf(sourceLocale))
      return undefined;
    if (context.isUniversal(message.text)) return undefined;

    // One word is often the same in two languages, and a few capitalized ones are often a name.
    const words = translatableWords(visibleText(message.nodes));
    const common = words.filter((word) => !/^\p{Lu}/u.test(word)).length;
    if (words.length < 2 || (words.length < 4 && common === 0)) return undefined;
    const isListOfNames = common === 0 && message.text.split(/[,/|·]/).length * 2 > words.length;
    if (isListOfNames || isVerbatim(message.text)) return undefined;
    // What a Chinese or Russian source leaves in English needs no translation into English.
    const isLeftInEnglish =
      scriptOf(sourceLocale) !== 'Latn' && words.every((word) => /^[a-z'’-]+$/i.test(word));
    if (isLeftInEnglish && languageOf(locale) === 'en') return undefined;

    const isSentence = words.length > 3 || (words.length === 3 && common > 1);
    return {
      severity: isSentence && !areClose(locale, sourceLocale) && !context.isOrphan() ? 'warning' : 'info',
      message: `The translation is the same as the source: ${excerpt(message.text)}.`,
    };
  },
};
