import { listOf } from '../text/phrasing.ts';
import { hasLetters, type MarkedToken, parseMarked, printMarked, proseOf } from './marked.ts';
import type { MarkedText, Segment } from './types.ts';

const MAX_NAMED = 5;
const TAG_START = /<\/?[a-z][\w-]*/gi;
const UNSTORABLE = /[^\P{Cc}\n\r\t]|\p{Cs}/u;

/** What is wrong with a translation of a marked text, in sentences that a model can act on. */
export function checkMarks(
  source: Pick<Segment, 'text' | 'form'> & Partial<Pick<Segment, 'marks'>>,
  text: MarkedText,
): string[] {
  const [original, prose] = [proseOf(source.text), proseOf(text)];
  if (text.trim() === '' && source.text.trim() !== '') return ['The translation is empty.'];
  if (UNSTORABLE.test(text) && !UNSTORABLE.test(source.text))
    return ['The translation has a control character, or half of a character.'];

  const [expected, found] = [parseMarked(source.text), parseMarked(text)];
  const [wanted, given] = [tally(expected), tally(found)];
  // A form for one count may spell it out, as the Arabic dual does.
  const optional = source.form?.counts.length === 1 ? `<${source.form.mark}/>` : undefined;
  const tags = new Set(original.match(TAG_START));
  const faults: [string, string[]][] = [
    ['leaves out', [...wanted.keys()].filter((mark) => !given.has(mark) && mark !== optional)],
    ['invents', [...given.keys()].filter((mark) => !wanted.has(mark))],
    ['repeats', [...given].flatMap(([mark, count]) => (count > (wanted.get(mark) ?? Infinity) ? mark : []))],
    ['adds the tag', [...new Set(prose.match(TAG_START))].flatMap((tag) => (tags.has(tag) ? [] : `${tag}>`))],
  ];
  function describe(mark: string): string {
    const meaning = source.marks?.[mark.replaceAll(/[</>]/g, '')];
    return meaning?.trim() ? `${mark} (${meaning.slice(0, 60)})` : mark;
  }
  const problems = faults
    .filter(([, marks]) => marks.length > 0)
    .map(([verb, marks]) => `The translation ${verb} ${listOf(marks.slice(0, MAX_NAMED).map(describe))}.`);
  if (problems.length > 0) return problems;
  if (
    hasLetters(original) &&
    !/[\p{L}\p{N}]/u.test(prose) &&
    (wanted.size === 0 || original.trim().length > 12)
  )
    return ['The translation has no words.'];
  return checkNesting(expected, found);
}

function tally(tokens: readonly MarkedToken[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const token of tokens) {
    if (typeof token === 'string') continue;
    const mark = printMarked([token]);
    counts.set(mark, (counts.get(mark) ?? 0) + 1);
  }
  return counts;
}

function checkNesting(expected: readonly MarkedToken[], found: readonly MarkedToken[]): string[] {
  const [wanted, given] = [pairsIn(expected), pairsIn(found)];
  return [...wanted].flatMap(([id, { parent, isFilled }]) => {
    const pair = given.get(id);
    if (!pair || pair.parent !== parent)
      return `The translation does not nest <${id}>…</${id}> as the source does.`;
    return isFilled && !pair.isFilled ? `The translation has nothing between <${id}> and </${id}>.` : [];
  });
}

/** The pairs that are closed in the right place. */
function pairsIn(
  tokens: readonly MarkedToken[],
): Map<string, { parent: string | undefined; isFilled: boolean }> {
  const pairs: ReturnType<typeof pairsIn> = new Map();
  const open: { id: string; contentBefore: number }[] = [];
  let content = 0;
  for (const token of tokens) {
    if (typeof token === 'string') content += token.trim().length;
    else if (token.kind === 'empty') content++;
    else if (token.kind === 'open') open.push({ id: token.id, contentBefore: content });
    else {
      const pair = open.pop();
      if (pair?.id !== token.id) break;
      pairs.set(pair.id, { parent: open.at(-1)?.id, isFilled: content > pair.contentBefore });
    }
  }
  return pairs;
}
