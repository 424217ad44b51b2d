import { weightOf } from './foldText.ts';
import type { Wording } from './listWordings.ts';

/** With fewer letters than this, as in "{a} of {b}", a message is known only when its values are numbers. */
const LEAST_WEIGHT_FOR_WORDS = 4;
/** From here on, a message's own words are unlikely to stand around another text by chance. */
const TELLING_WEIGHT = 12;
const MAX_VALUE = { short: { words: 3, weight: 40 }, telling: { words: 12, weight: 160 } };

/** As a number, a date or a size is written: "1,200", "99+", "1.2 MB". */
function isFigure(value: string): boolean {
  return value.length <= 24 && /^\P{L}*\p{Nd}/u.test(value) && weightOf(value) <= 3;
}

/** Takes each literal at its first place and never goes back, so no message makes it slow. */
function readValues(literals: readonly string[], text: string): string[] | undefined {
  const [first = '', last = ''] = [literals[0], literals.at(-1)];
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const values: string[] = [];
  let from = first.length;
  for (const literal of literals.slice(1, -1)) {
    const at = text.indexOf(literal, from + 1);
    if (at === -1) return undefined;
    values.push(text.slice(from, at));
    from = at + literal.length;
  }
  const end = text.length - last.length;
  return end > from ? [...values, text.slice(from, end)] : undefined;
}

/** Whether a text is this wording with values in its gaps. Both have their case folded. */
export function fitWording(
  { literals, gaps, weight }: Wording & { weight: number },
  text: string,
): 'sure' | 'likely' | undefined {
  const values = readValues(literals, text);
  if (!values) return undefined;
  const limit = weight < TELLING_WEIGHT ? MAX_VALUE.short : MAX_VALUE.telling;
  let hasWords = false;
  for (const [index, value] of values.entries()) {
    if (isFigure(value)) continue;
    if (gaps[index] === 'number' || weight < LEAST_WEIGHT_FOR_WORDS) return undefined;
    if (value.split(' ').length > limit.words || weightOf(value) > limit.weight) return undefined;
    // "{unit}days" is not in "holidays".
    if (joinsWords(literals[index] ?? '', value) || joinsWords(value, literals[index + 1] ?? '')) {
      if (weight < TELLING_WEIGHT) return undefined;
    }
    hasWords = true;
  }
  return hasWords && weight < TELLING_WEIGHT ? 'likely' : 'sure';
}

function joinsWords(before: string, after: string): boolean {
  return /^\p{Ll}{2}$/u.test(before.slice(-1) + after.slice(0, 1));
}
