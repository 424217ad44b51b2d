import { excerpt, listOf } from '../../text/phrasing.ts';
import { maySpell } from '../languages/numberWords.ts';
import { numbersIn, type WrittenNumber } from '../wording/numbersIn.ts';
import type { Phrase } from '../wording/Phrase.ts';
import { byBranch, type QaRule } from './QaRule.ts';

const DIGIT = /\p{Nd}/u;
/** "10,000" is also "1万" and "10 mil". */
const MAGNITUDE =
  /^\s?(?:[万萬億亿千百만억천]|[kKM]\b|mil|mln|mio|bill|thousand|tausend|tys|тыс|тис|млн|lakh|लाख)/i;
/** Many languages have one word for these. */
const PERIOD =
  /^(?:24.?h|48.?h|(?:7|14|15|30|90|365).?day|(?:3|6|12).?month|(?:15|30|60).?min|60.?sec|100.?%)/i;
/** "1/2 hour" may become thirty minutes. */
const FRACTION = /\b[13]\/[24]\b/;
/** What other languages write in digits. */
const NUMBER_IN_WORDS =
  /\b(?:\w+teen|\w+ty|hundred|thousand|million|half|quarters?|hex|hexadecimal|noon|midnight|fortnight|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|january|february|march|april|june|july|august|september|october|november|december)\b/i;

export const numberMismatch: QaRule = {
  id: 'number-mismatch',
  check: byBranch(({ own, source }, { language, sourceLanguage, isCopy, input, message }) => {
    if (!source || isCopy || !(DIGIT.test(own.prose) || DIGIT.test(source.prose))) return undefined;
    const isPlural = Boolean(input.plural) || message.parts.choices.length > 0;
    const matters = (number: WrittenNumber): boolean =>
      !number.isInName && !(isPlural && valueOf(number) <= 2);
    const [ours, theirs] = [readNumbers(own), readNumbers(source)];
    const lost = findUnmatched(theirs.inProse, ours.all).filter(matters);
    const added = findUnmatched(ours.inProse, theirs.all).filter(matters);
    const [right, wrong] = [lost[0], added[0]];

    if (right && wrong) {
      if (isConversion(right, wrong) || FRACTION.test(source.prose)) return undefined;
      return {
        severity: 'warning',
        message: `The translation has ${name(added)} where the source has ${name(lost)}.`,
      };
    }
    const dropped = lost.filter(
      (it) => !PERIOD.test(it.written + it.next) && !maySpell(own.prose, valueOf(it), language.code),
    );
    if (dropped.length > 0)
      return { severity: 'warning', message: `The translation leaves out the number ${name(dropped)}.` };

    const invented = added.filter((it) => !maySpell(source.prose, valueOf(it), sourceLanguage.code));
    if (invented.length === 0 || NUMBER_IN_WORDS.test(source.prose)) return undefined;
    return {
      severity: 'warning',
      message: `The translation has the number ${name(invented)}, which the source does not.`,
    };
  }),
};

/** A number in an address or in code is not the translator's, but it can stand in for one. */
function readNumbers({ text, prose }: Phrase): { inProse: WrittenNumber[]; all: WrittenNumber[] } {
  const all = numbersIn(text);
  return { all, inProse: prose === text ? all : numbersIn(prose) };
}

function name(numbers: readonly WrittenNumber[]): string {
  return listOf([...new Set(numbers.map(({ written }) => written))].slice(0, 5).map(excerpt));
}

function valueOf({ groups }: WrittenNumber): number {
  return groups.length > 1 ? Infinity : Number(groups[0]);
}

/** A number may also be matched in parts, as those of a date or of "1,2,3" are. */
function findUnmatched(numbers: readonly WrittenNumber[], others: readonly WrittenNumber[]): WrittenNumber[] {
  const known = new Set(
    others.flatMap(({ groups }) => [amountOf(groups), ...partsOf(groups).map((part) => amountOf([part]))]),
  );
  const isKnown = (part: string): boolean => part === '00' || known.has(amountOf([part]));
  return numbers.filter(({ groups }) => !known.has(amountOf(groups)) && !groups.every(isKnown));
}

/** The same for "1,000.50" and "1 000,5", whichever mark is the decimal one. */
function amountOf(groups: readonly string[]): string {
  const last = groups.at(-1) ?? '';
  const hasFraction = groups.length > 1 && last.length !== 3;
  const whole = (hasFraction ? groups.slice(0, -1) : groups).join('').replace(/^0+(?=\d)/, '');
  const fraction = hasFraction ? last.replace(/(?<!0)0+$/, '') : '';
  return fraction ? `${whole}.${fraction}` : whole;
}

/** Groups of three are thousands, and no numbers of their own. */
function partsOf(groups: readonly string[]): readonly string[] {
  return groups.slice(1).every((group) => group === '000') ? [] : groups;
}

/** The same amount in another unit, or the same hour on another clock. */
function isConversion(a: WrittenNumber, b: WrittenNumber): boolean {
  const significant = ({ groups }: WrittenNumber): string => groups.join('').replace(/(?<!0)0+$/, '');
  if ((MAGNITUDE.test(a.next) || MAGNITUDE.test(b.next)) && significant(a) === significant(b)) return true;
  if (PERIOD.test(a.written + a.next) && valueOf(b) <= 2) return true;
  return /^(?::\d\d)?\s?[ap]\.?m\b/i.test(a.next) && Number(a.groups[0]) % 12 === Number(b.groups[0]) % 12;
}
