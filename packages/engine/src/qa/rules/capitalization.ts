import type { UiRole } from '../../strings/types.ts';
import { isBrand } from '../../text/brands.ts';
import { excerpt, listOf } from '../../text/phrasing.ts';
import {
  ALLOWS_TITLE_CASE,
  CAPITALIZED_IN_ENGLISH,
  CAPITALIZES_NOUNS,
  MINOR_WORDS,
  WITHOUT_CAPITALS,
} from '../languages/casing.ts';
import { editWording } from '../wording/editWording.ts';
import type { Pair } from '../wording/Wording.ts';
import { wordsIn } from '../wording/wordsIn.ts';
import { byBranch, type QaRule, type QaVerdict, type Subject } from './QaRule.ts';

const LABELS = new Set<UiRole>([
  'button',
  'heading',
  'label',
  'menu',
  'option',
  'tab',
  'column',
  'page-title',
]);
const MAX_LABEL_WORDS = 6;
const STARTS_LOWER = /^[\s¿¡]{0,3}\p{Ll}/u;
const STARTS_CAPITALIZED = /^[\s¿¡]{0,3}\p{Lu}(?:\p{Ll}|\s\p{Ll})/u;
const CONTINUES = /^\s?(?:and|or|of|by|to|from|with|in|on|at|for|per|ago|is|are|has|was)\b(?!-)/;
const LOWER = /^\p{Ll}[\p{Ll}\p{M}'’-]*$/u;
const CAPITALIZED = /^\p{Lu}[\p{Ll}\p{M}]+$/u;

export const capitalization: QaRule = {
  id: 'capitalization',
  check: byBranch((pair, subject) => {
    if (subject.isCopy || WITHOUT_CAPITALS.has(subject.language.code)) return undefined;
    return (
      compareStarts(pair, subject) ??
      findRaisedStart(pair, subject) ??
      (subject.casing && checkLabel(pair, subject))
    );
  }),
};

function compareStarts({ own, source }: Pair, subject: Subject): QaVerdict | undefined {
  if (!source || !STARTS_LOWER.test(own.prose) || !STARTS_CAPITALIZED.test(source.prose)) return undefined;
  // In another script, a Latin word is a term that keeps its own case.
  if (subject.language.script !== 'Latn' && /^\s*[a-z]/.test(own.prose)) return undefined;
  const [word = ''] = wordsIn(subject.maskNames(own.prose).slice(0, 60));
  const sourceWords = wordsIn(source.prose);
  const [first = ''] = sourceWords;
  // "iPhone", "e-mail" and "kg" are spelled so on purpose.
  if (
    !LOWER.test(word) ||
    !own.prose.slice(0, word.length + 3).includes(word) ||
    /^.-|^[^aeiouy\u0080-\uFFFF]+$/.test(word)
  )
    return undefined;
  // A name is capitalized also in the middle of a sentence, so it does not show that one starts here.
  const mayBeNoun = CAPITALIZES_NOUNS.has(subject.sourceLanguage.code) && !/[.!?]$/.test(source.prose);
  if (mayBeNoun || CAPITALIZED_IN_ENGLISH.has(first.replace(/-.*/, '')) || isBrand(first)) return undefined;
  if (sourceWords.includes(word) || subject.maskNames(first) !== first) return undefined;
  return {
    severity: 'info',
    message: `The source starts with a capital, and the translation with ${excerpt(word)}.`,
    fix: recase(subject, [word], true),
  };
}

/** A source that starts in lower case continues a sentence, as "and 3 more" does. */
function findRaisedStart({ own, source }: Pair, subject: Subject): QaVerdict | undefined {
  if (
    !source ||
    !CONTINUES.test(source.prose) ||
    source.prose.endsWith('.') ||
    !STARTS_CAPITALIZED.test(own.prose)
  )
    return undefined;
  const [word = ''] = wordsIn(own.prose);
  const isName = isBrand(word) || source.prose.includes(word) || subject.maskNames(word) !== word;
  if (isName || CAPITALIZES_NOUNS.has(subject.language.code)) return undefined;
  return {
    severity: 'info',
    message: `The source continues a sentence in lower case, and the translation starts with ${excerpt(word)}.`,
    fix: recase(subject, [word], false),
  };
}

function checkLabel({ own, source }: Pair, subject: Subject): QaVerdict | undefined {
  const { language, casing } = subject;
  const prose = subject.maskNames(own.prose);
  const words = wordsIn(prose);
  const roles = subject.input.context?.usages?.flatMap(({ role }) => role ?? []) ?? [];
  if (words.length > MAX_LABEL_WORDS || /[.!?:,;"“„«(/|–—]/.test(prose.trim().replace(/(?:\.{3}|:)$/, '')))
    return undefined;
  if (roles.length > 0 && !roles.some((role) => LABELS.has(role))) return undefined;
  // Without a role, a text that starts in lower case is a part of a sentence.
  if (roles.length === 0 && !STARTS_CAPITALIZED.test((source ?? own).prose)) return undefined;

  const [first = ''] = words;
  if (casing === 'title' && language.code === 'en') {
    const lower = words.filter((word, index) => LOWER.test(word) && (index === 0 || !MINOR_WORDS.has(word)));
    return describe(lower, 'Title case capitalizes', recase(subject, lower, true));
  }
  if (roles.length > 0 && !source && STARTS_LOWER.test(prose) && LOWER.test(first))
    return describe([first], 'Sentence case capitalizes', recase(subject, [first], true));
  if (CAPITALIZES_NOUNS.has(language.code) || (casing === 'title' && ALLOWS_TITLE_CASE.has(language.code)))
    return undefined;

  const names = new Set(source && language.code !== subject.sourceLanguage.code ? wordsIn(source.prose) : []);
  const isName = (word: string | undefined): boolean =>
    word !== undefined && (isBrand(word) || names.has(word) || CAPITALIZED_IN_ENGLISH.has(word));
  const capitals = words.filter(
    (word, index) => index > 0 && CAPITALIZED.test(word) && !isName(word) && !isBrand(words[index - 1] ?? ''),
  );
  return describe(capitals, 'Sentence case does not capitalize', recase(subject, capitals, false));
}

function describe(words: readonly string[], rule: string, fix: string): QaVerdict | undefined {
  if (words.length === 0) return undefined;
  return { severity: 'info', message: `${rule} ${listOf(words.map(excerpt))}.`, fix };
}

/** Changes the first letter where each of the words first stands. */
function recase({ message, language }: Subject, words: readonly string[], toUpper: boolean): string {
  const pending = new Set(words);
  // Turkish pairs "i" with "İ", and Dutch capitalizes "ij" as one letter.
  const tag = language.code === 'tr' || language.code === 'az' ? 'tr' : 'en';
  const initial = language.code === 'nl' ? /^(?:ij|.)/iu : /^./u;
  const change = (letter: string): string =>
    toUpper ? letter.toLocaleUpperCase(tag) : letter.toLocaleLowerCase(tag);
  return editWording(message, (literal) =>
    literal.replaceAll(/[\p{L}\p{M}'’-]+/gu, (word) =>
      pending.delete(word) ? word.replace(initial, change) : word,
    ),
  );
}
