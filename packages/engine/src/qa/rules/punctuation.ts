import { entryFor } from '../languages/describeLanguage.ts';
import { MARKS_BY_LOCALE } from '../languages/marks.ts';
import { compareEndings } from './punctuation/compareEndings.ts';
import { findMisusedMark } from './punctuation/findMisusedMark.ts';
import { findUnpairedBracket } from './punctuation/findUnpairedBracket.ts';
import { byBranch, type QaRule } from './QaRule.ts';

export const punctuation: QaRule = {
  id: 'punctuation',
  check: byBranch((pair, subject) => {
    if (subject.isCopy) return undefined;
    const marks = entryFor(MARKS_BY_LOCALE, subject.language) ?? {};
    return (
      compareEndings(pair, subject, marks) ??
      findUnpairedBracket(pair) ??
      findMisusedMark(pair, subject, marks)
    );
  }),
};
