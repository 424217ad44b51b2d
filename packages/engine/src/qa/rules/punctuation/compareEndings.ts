import { entryFor } from '../../languages/describeLanguage.ts';
import { type Ending, ENDINGS, type Marks, MARKS_BY_LOCALE } from '../../languages/marks.ts';
import { SLOT } from '../../wording/Phrase.ts';
import type { Pair } from '../../wording/Wording.ts';
import type { QaVerdict, Subject } from '../QaRule.ts';

const NAMES: Record<Ending, string> = {
  stop: 'a full stop',
  question: 'a question mark',
  exclamation: 'an exclamation mark',
  colon: 'a colon',
  ellipsis: 'an ellipsis',
};
const ENGLISH: Record<Ending, string> = {
  stop: '.',
  question: '?',
  exclamation: '!',
  colon: ':',
  ellipsis: '…',
};

/** What may follow the last mark: quotes, brackets, emoji and marks of direction. */
const AFTER_MARK = /[\s"'*_\p{Pi}\p{Pf}\p{Pe}\p{Cf}\p{Extended_Pictographic}\uFE0F]/u;
const TAIL_LENGTH = 60;
const KNOWN_ABBREVIATION =
  /(?:\b(?:etc|usw|ecc|enz|osv|atd|itd|itp|stb|jne|vb|vs|inc|ltd|approx|max|min)|\.\s?\p{L}{1,2}|\s\p{L})\.$/iu;

export function compareEndings({ own, source }: Pair, subject: Subject, marks: Marks): QaVerdict | undefined {
  if (!source) return undefined;
  const sourceMarks = entryFor(MARKS_BY_LOCALE, subject.sourceLanguage) ?? {};
  const [tail, sourceTail] = [tailOf(own.text), tailOf(source.text)];
  const [ending, expected] = [endingOf(tail, marks), endingOf(sourceTail, sourceMarks)];
  if (ending === expected || tail === '' || sourceTail === '') return undefined;
  if ((expected && marks.omits?.includes(expected)) || (ending && sourceMarks.omits?.includes(ending)))
    return undefined;
  if (expected === 'question' && marks.question?.test(tail)) return undefined;
  if (ending === 'question' && sourceMarks.question?.test(sourceTail)) return undefined;

  if (expected === undefined) return ending && judgeAdded(ending, tail, sourceTail, subject, marks);
  if (expected === 'stop' && isAbbreviated(sourceTail)) return undefined;
  if (ending === undefined) return judgeDropped(expected, own.text, tail, subject, marks);

  // How strongly to say it is the translator's choice, and a lead-in may become a sentence of its own.
  if (ending !== 'question' && expected !== 'question') return undefined;
  if (ending === 'question' || own.text.includes(marks.writes?.question ?? '?')) return undefined;
  return {
    severity: 'warning',
    message: `The source ends with ${NAMES[expected]}, and the translation with ${NAMES[ending]}.`,
  };
}

function judgeDropped(
  expected: Ending,
  text: string,
  tail: string,
  { message }: Subject,
  marks: Marks,
): QaVerdict | undefined {
  const mark = marks.writes?.[expected] ?? ENGLISH[expected];
  // Another word order moves the mark inside: "Search…" before a verb, a question before its "(optional)".
  const hasMoved =
    expected === 'ellipsis' ? /…|\.\.\./.test(text) : expected !== 'stop' && text.includes(mark);
  if (hasMoved) return undefined;
  const space = marks.spaced?.includes(mark) ? '\u00A0' : '';
  const end = message.text.trimEnd().length;
  const canAppend = message.parts.choices.length === 0 && /[\p{L}\p{M}\p{N})\uFFFC]$/u.test(tail);
  const needsOpening = marks.isInverted && '?!'.includes(mark) && !/[¿¡]/.test(text);
  return {
    severity: expected === 'exclamation' || expected === 'ellipsis' ? 'info' : 'warning',
    message: `The source ends with ${NAMES[expected]}, and the translation does not.`,
    fix:
      canAppend && !needsOpening
        ? message.text.slice(0, end) + space + mark + message.text.slice(end)
        : undefined,
  };
}

function judgeAdded(
  ending: Ending,
  tail: string,
  sourceTail: string,
  { message }: Subject,
  marks: Marks,
): QaVerdict | undefined {
  // A value may bring its own mark, and a part of a sentence may stand elsewhere in it.
  if (sourceTail.endsWith(SLOT) || /[,;]$/.test(sourceTail)) return undefined;
  if (ending !== 'stop' || isAbbreviated(tail) || marks.sentence?.test(tail)) return undefined;
  // The second of two sentences takes its stop in any style.
  if (/[.!?] \p{Lu}|。./u.test(message.text)) return undefined;
  // A short label is often cut short to fit.
  if (
    tail.endsWith('.') &&
    (tail.split(' ').length < 4 || /(?:^|[^\p{L}\p{M}])[\p{L}\p{M}\d]{1,4}\.$/u.test(tail))
  )
    return undefined;
  return {
    severity: 'info',
    message: `The translation ends with ${NAMES[ending]}, and the source does not.`,
    fix: message.text.endsWith(tail.slice(-1)) ? message.text.slice(0, -1) : undefined,
  };
}

function isAbbreviated(tail: string): boolean {
  return tail.endsWith('.') && (KNOWN_ABBREVIATION.test(tail) || /^\S{1,6}$/.test(tail));
}

function tailOf(text: string): string {
  // A tag that the syntax does not know is still text here.
  const tail = text.slice(-TAIL_LENGTH).replace(/<[\\/]{1,2}\w+>$/, '');
  if (/[\w.]$/.test(tail)) return tail;
  const characters = Array.from(tail);
  return characters.slice(0, characters.findLastIndex((it) => !AFTER_MARK.test(it)) + 1).join('');
}

function endingOf(tail: string, { reads }: Marks): Ending | undefined {
  const last = tail.slice(-1);
  if ('.。・'.includes(last) && tail.endsWith(last + last)) return 'ellipsis';
  return reads?.[last] ?? ENDINGS.get(last);
}
