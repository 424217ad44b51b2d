import { languageOf } from '../locales/localeNames.ts';
import type { MessageInput, Verdict } from '../rules/Rule.ts';
import { visibleText } from '../syntaxes/Message.ts';
import { widthOf } from '../text/widthOf.ts';
import { translatableWords } from '../text/words.ts';
import { isServedByOther } from './languages/isServedByOther.ts';
import { isPlainEnglish } from './languages/plainEnglish.ts';
import type { QaRuleId } from './vocabulary.ts';

const TERM_WORDS = 3;
const LABEL_WIDTH = 25;
/** A label with an explanation fits in this. */
const EXPLAINED_WIDTH = 65;
const EXPLANATION = /[(（"]/;

/** What `doctor` points out, but is too often right as it is to cost a translation points. */
export function isDoubtful(rule: QaRuleId, { severity }: Verdict, input: MessageInput): boolean {
  const { message, source, locale, sourceLocale, plural } = input;
  switch (rule) {
    case 'source-identical': {
      // "Rhythm and blues" and "Pull-up bar" are borrowed whole.
      const words = translatableWords(visibleText(message.nodes));
      return languageOf(sourceLocale) === 'en' && words.length <= TERM_WORDS && !words.some(isPlainEnglish);
    }
    case 'length-ratio': {
      const text = visibleText(message.nodes);
      const isLabel = widthOf(visibleText(source?.nodes ?? [])) < LABEL_WIDTH;
      return isLabel && (widthOf(text) < EXPLAINED_WIDTH || EXPLANATION.test(text));
    }
    case 'plural-forms':
      return severity !== 'error' && message.parts.choices.every((choice) => isServedByOther(choice, locale));
    // An info here is about a form that no count reaches.
    case 'empty-translation':
      return severity === 'info' && plural !== undefined;
    default:
      return false;
  }
}
