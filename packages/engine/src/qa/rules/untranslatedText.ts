import { areClose } from '../../locales/kinship.ts';
import { isVerbatim } from '../../text/isVerbatim.ts';
import { excerpt } from '../../text/phrasing.ts';
import { wordsIn } from '../wording/wordsIn.ts';
import { byBranch, type QaRule } from './QaRule.ts';

/** Fewer words in a row are often a term that the language borrows. */
const RUN = 4;
const PROBE = 5;
/** A quotation names what is on a screen, and brackets give the original beside its translation. */
const CITED =
  /["“„«「][^"“”„«»「」]{1,100}["”“»」]|(?<!\p{L})['‘][^'‘’]{1,100}['’]|[(（][^()（）]{1,100}[)）]/gu;
/** English terms and names have none of these. */
const ENGLISH_GRAMMAR =
  /\b(?:the|an?|is|are|was|be|been|has|have|will|can|not|no|to|of|for|from|with|in|on|at|by|and|or|if|when|that|this|these|you|your|it|all)\b/;

export const untranslatedText: QaRule = {
  id: 'untranslated-text',
  check: byBranch(({ own, source }, { isCopy, language, sourceLanguage, maskNames, input }) => {
    if (!source || isCopy || language.code === sourceLanguage.code || !sharesWords(own.prose, source.prose))
      return undefined;
    if (input.context?.isUniversal || areClose(language.code, sourceLanguage.code) || isVerbatim(own.text))
      return undefined;

    const run = findRuns(maskNames(own.prose).replaceAll(CITED, ' \0 '), source.prose).find((words) => {
      const common = words.filter((word) => !/^\p{Lu}/u.test(word));
      if (common.length < RUN - 1) return false;
      if (sourceLanguage.code === 'en') return ENGLISH_GRAMMAR.test(common.join(' '));
      // What a Russian source leaves in English may stay so.
      return sourceLanguage.script === 'Latn' || !/^[ -~]*$/.test(words.join(''));
    });
    return (
      run && { severity: 'warning', message: `${excerpt(run.join(' '))} is still in the source language.` }
    );
  }),
};

/** A quick look for what any run has: the letters on both sides of several spaces. */
function sharesWords(text: string, source: string): boolean {
  if (text.length > 2000) return true;
  let shared = 0;
  for (let at = source.indexOf(' '); at !== -1; at = source.indexOf(' ', at + 1)) {
    if (text.includes(source.slice(Math.max(0, at - 2), at + PROBE - 2)) && ++shared >= 2) return true;
  }
  return false;
}

/** The longest stretches in which every few words in a row stand so in the source too. */
function findRuns(text: string, source: string): string[][] {
  const gramsOf = (words: string[]): string[] =>
    words.slice(RUN - 1).map((_, start) =>
      words
        .slice(start, start + RUN)
        .join(' ')
        .toLowerCase(),
    );
  const known = new Set(gramsOf(wordsIn(source)));
  const runs: string[][] = [];
  for (const words of text.split('\0').map(wordsIn)) {
    let run: string[] | undefined;
    for (const [start, gram] of gramsOf(words).entries()) {
      if (!known.has(gram)) run = undefined;
      else if (run) run.push(...words.slice(start + RUN - 1, start + RUN));
      else runs.push((run = words.slice(start, start + RUN)));
    }
  }
  return runs;
}
