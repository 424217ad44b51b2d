import { editWording } from '../wording/editWording.ts';
import { quoteAround } from '../wording/quoteAround.ts';
import { byBranch, type QaRule, type QaVerdict, type Subject } from './QaRule.ts';

/** These set no space between words, so none is needed where two texts are joined. */
const UNSPACED_SCRIPTS = new Set(['Hans', 'Hant', 'Jpan', 'Thai', 'Laoo', 'Khmr', 'Mymr', 'Tibt']);

const FAULTS = [
  { pattern: /(?<=\S) {2,}(?=\S)/g, mended: ' ', fault: 'There is more than one space in' },
  {
    pattern: /(?<=[\p{L}\p{M}\uFFFC)]) (?=[,.،](?:\s(?!\.)|$))/gu,
    mended: '',
    fault: 'There is a space before the punctuation in',
  },
  {
    pattern: /(?<=\p{Ll}{3}),(?=\p{LC}{2})|(?<=\p{Ll}{4})[.!?](?=\p{Lu}\p{Ll}{2})/gu,
    mended: '$& ',
    fault: 'A space is missing in',
  },
];
const SUSPECT = / [ ,.،]|[,.!?][^\s\d]/;

const checkInside = byBranch(({ own, source }, { message, isCopy }) => {
  if (isCopy || !SUSPECT.test(own.prose)) return undefined;
  for (const { pattern, mended, fault } of FAULTS) {
    const at = own.prose.search(pattern);
    if (at === -1 || (source && source.prose.search(pattern) !== -1)) continue;
    // HTML shows the spaces on both sides of a tag as one.
    if (mended === ' ' && !message.text.includes('  ')) continue;
    return {
      severity: 'info',
      message: `${fault} ${quoteAround(own.prose, at)}.`,
      fix:
        own.prose === own.text
          ? editWording(message, (literal) => literal.replaceAll(pattern, mended))
          : undefined,
    };
  }
  return undefined;
});

export const whitespace: QaRule = {
  id: 'whitespace',
  check: (subject) => checkEdges(subject) ?? checkInside(subject),
};

function edgesOf(text: string): [string, string] {
  return [text.slice(0, text.length - text.trimStart().length), text.slice(text.trimEnd().length)];
}

function checkEdges({ message: { text }, source, language }: Subject): QaVerdict | undefined {
  if (!source) return undefined;
  const [own, original] = [edgesOf(text), edgesOf(source.text)];
  for (const side of [0, 1] as const) {
    if ((own[side] === '') === (original[side] === '')) continue;
    const verb = side === 0 ? 'starts' : 'ends';
    const kind = (own[side] + original[side]).includes('\n') ? 'a line break' : 'a space';
    const fix = original[0] + text.trim() + original[1];
    if (own[side] !== '') {
      // French sets a space before these, also where they follow another text.
      if (side === 0 && language.code === 'fr' && /^\s[:;!?»%]/.test(text)) continue;
      return {
        severity: 'info',
        message: `The translation ${verb} with ${kind}, and the source does not.`,
        fix,
      };
    }
    // After a whole sentence, the source's space is more often a slip than a joint.
    if (UNSPACED_SCRIPTS.has(language.script ?? '') || (side === 1 && /[.!?] $/.test(source.text))) continue;
    return {
      severity: 'warning',
      message: `The source ${verb} with ${kind}, and the translation does not.`,
      fix,
    };
  }
  return undefined;
}
