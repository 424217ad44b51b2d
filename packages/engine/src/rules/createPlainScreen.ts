import type { Entry } from '../formats/Format.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import { isSameText } from '../text/isSameText.ts';
import { punctuationIn } from '../text/punctuation.ts';
import { hasOrdinaryLength } from './quality/lengthRatio.ts';
import type { MessageRule } from './Rule.ts';

/** Whether no rule can object to a message, given that its key has no length limit and no plural forms. */
export type PlainScreen = (entry: Entry, source: Entry) => boolean;

/** Most messages are plain text, like their source. They pass on their outline, without being decoded. */
export function createPlainScreen({ parse }: Syntax, rules: readonly MessageRule[]): PlainScreen {
  if (parse.marks === undefined || !rules.every(({ sparesRoutineText }) => sparesRoutineText))
    return () => false;
  const marks = punctuationIn(parse.marks);
  return (entry, source) => {
    const { textLength: length, punctuation = 0 } = entry;
    const { textLength: sourceLength, punctuation: sourcePunctuation = 0 } = source;
    if (length === undefined || sourceLength === undefined) return false;
    if (((punctuation | sourcePunctuation) & marks) !== 0) return false;
    if (length === sourceLength)
      return entry === source || !isSameText(String(entry.value), String(source.value));
    return hasOrdinaryLength(length, sourceLength);
  };
}
