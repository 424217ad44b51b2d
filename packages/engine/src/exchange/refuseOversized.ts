import { FileProblem } from './FileProblem.ts';
import { MAX_IMPORT_TEXTS } from './vocabulary.ts';

/** Marks that cost a parser time and memory, each with more of them than a text can need. */
const MARKS_PER_TEXT = {
  table: [
    [/\r\n?|\n/g, 3],
    [/[,;\t|"]/g, 30],
  ],
  xliff: [
    [/<(?:\w+:)?(?:trans-)?unit[\s/>]/g, 1],
    [/</g, 15],
  ],
  catalog: [
    [/["']:|: |^msgid /gm, 4],
    [/[,\n]/g, 10],
  ],
} as const;

/** Refuses a file that is far past the limit in a moment, where parsing it would take a minute. */
export function refuseOversized(text: string, kind: keyof typeof MARKS_PER_TEXT): void {
  for (const [pattern, perText] of MARKS_PER_TEXT[kind]) {
    const mark = new RegExp(pattern);
    for (let count = 1; mark.test(text); count++)
      if (count > MAX_IMPORT_TEXTS * perText) throw new FileProblem('too_many_texts');
  }
}
