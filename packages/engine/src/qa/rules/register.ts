import { excerpt, listOf } from '../../text/phrasing.ts';
import { findAddress } from '../register/findAddress.ts';
import { SLOT } from '../wording/Phrase.ts';
import { byBranch, type QaRule } from './QaRule.ts';

/** A word in quotes is talked about, and addresses nobody. */
const MENTION = /["„“«]\s?\p{L}{1,6}\s?["“”»]/gu;

export const register: QaRule = {
  id: 'register',
  check: byBranch(({ own, source }, { language, sourceLanguage, isCopy, maskNames }) => {
    const { formality } = language;
    if (!formality || (isCopy && language.code !== sourceLanguage.code)) return undefined;
    const wrong = formality === 'formal' ? 'informal' : 'formal';
    const english = sourceLanguage.code === 'en' ? source?.prose : undefined;
    // A button may speak for the reader, who is not being addressed then.
    if (english && /^I\b(?!.*\byou).{0,20}$/.test(english)) return undefined;
    const words = findAddress(maskNames(own.prose).replaceAll(MENTION, SLOT), wrong, language, english);
    if (words.length === 0) return undefined;
    return {
      severity: 'warning',
      message: `${listOf(words.slice(0, 4).map(excerpt))} ${words.length > 1 ? 'are' : 'is'} ${wrong}, but ${language.locale} addresses the reader ${formality}ly.`,
    };
  }),
};
