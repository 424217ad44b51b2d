import { languageOf } from '../locales/localeNames.ts';
import type { MessageInput, Verdict } from '../rules/Rule.ts';
import { visibleText } from '../syntaxes/Message.ts';
import { widthOf } from '../text/widthOf.ts';
import { translatableWords } from '../text/words.ts';
import { isPlainEnglish } from './languages/plainEnglish.ts';
import type { QaRuleId } from './vocabulary.ts';

const TERM_WORDS = 3;
const LABEL_WIDTH = 20;
/** A label with an explanation fits in this. */
const EXPLAINED_WIDTH = 65;

/** Some hints are free in `doctor`. Here they would cost a point, and they are too often right as they are. */
export function isDoubtful(rule: QaRuleId, { severity }: Verdict, input: MessageInput): boolean {
  const { message, source, sourceLocale, plural } = input;
  switch (rule) {
    case 'source-identical': {
      // "Rhythm and blues" and "Pull-up bar" are borrowed whole.
      const words = translatableWords(visibleText(message.nodes));
      return languageOf(sourceLocale) === 'en' && words.length <= TERM_WORDS && !words.some(isPlainEnglish);
    }
    case 'length-ratio':
      return (
        widthOf(visibleText(source?.nodes ?? [])) < LABEL_WIDTH &&
        widthOf(visibleText(message.nodes)) < EXPLAINED_WIDTH
      );
    // These are infos where only fractions or millions would reach the form.
    case 'plural-forms':
      return severity === 'info' && message.parts.choices.every(({ branches }) => branches.size > 1);
    case 'empty-translation':
      return severity === 'info' && plural !== undefined;
    default:
      return false;
  }
}
