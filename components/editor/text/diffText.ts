import { languageTagOf } from '@localens/engine/display';
import { type ChangeObject, diffArrays } from 'diff';

export type TextChange = Pick<ChangeObject<string>, 'value' | 'added' | 'removed'>;

/** Beyond this many edits, the texts are simply different. */
const MAX_EDITS = 500;

/** Word by word, also in a language that has no spaces. */
export function diffText(before: string, after: string, locale: string): TextChange[] {
  const segmenter = new Intl.Segmenter(languageTagOf(locale), { granularity: 'word' });
  const wordsOf = (text: string): string[] => Array.from(segmenter.segment(text), ({ segment }) => segment);
  const changes = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MAX_EDITS }) ?? [
    { value: [before], added: false, removed: true },
    { value: [after], added: true, removed: false },
  ];
  return changes.map(({ value, added, removed }) => ({ value: value.join(''), added, removed }));
}
