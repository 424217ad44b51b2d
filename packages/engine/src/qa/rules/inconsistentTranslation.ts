import { countOf, excerpt } from '../../text/phrasing.ts';
import { translatableWords } from '../../text/words.ts';
import { wordsIn } from '../wording/wordsIn.ts';
import type { QaRule } from './QaRule.ts';

/** Case, spaces and punctuation have rules of their own. */
const essenceOf = (text: string): string => text.toLowerCase().replaceAll(/[\s\p{P}\p{Cf}]/gu, '');

const LABEL_WORDS = 3;

export const inconsistentTranslation: QaRule = {
  id: 'inconsistent-translation',
  check({ input: { alternatives, plural, key }, message, source, pairs, isCopy }) {
    if (!source || isCopy || !alternatives?.some(({ text }) => text !== message.text)) return undefined;
    // The forms of a plural differ on purpose, and so do keys with a gettext context.
    if (plural || key.includes('\u0004')) return undefined;
    // "Open" is a verb here and an adjective there, and "None" follows the gender of its noun.
    const { length: words } = translatableWords(pairs[0]?.source?.prose ?? '');
    if (words < 2) return undefined;

    const own = essenceOf(message.text);
    const counts = new Map([[own, 1]]);
    const rivals: { text: string; essence: string }[] = [];
    for (const { text, count } of alternatives.toSorted(
      (a, b) => b.count - a.count || (a.text < b.text ? -1 : 1),
    )) {
      const essence = essenceOf(text);
      counts.set(essence, (counts.get(essence) ?? 0) + count);
      if (essence === own || essence === '' || essence === essenceOf(source.text)) continue;
      if (words > LABEL_WORDS || !differInEndings(text, message.text)) rivals.push({ text, essence });
    }
    const usesOf = (essence: string): number => counts.get(essence) ?? 0;
    const [rival] = rivals.toSorted((a, b) => usesOf(b.essence) - usesOf(a.essence));
    if (!rival || usesOf(rival.essence) < usesOf(own)) return undefined;

    const uses = usesOf(rival.essence);
    return {
      severity: uses > usesOf(own) ? 'warning' : 'info',
      message: `The same source text is translated as ${excerpt(rival.text)} in ${countOf(uses, 'other key')}.`,
    };
  },
};

/** The same label is a command on a button and a noun in a heading, and agrees with what it describes. */
function differInEndings(one: string, other: string): boolean {
  const stemsOf = (text: string): string =>
    wordsIn(text.toLowerCase())
      .filter((word) => word.length > 3)
      .map((word) => word.slice(0, 4))
      .toSorted()
      .join();
  return stemsOf(one) !== '' && stemsOf(one) === stemsOf(other);
}
