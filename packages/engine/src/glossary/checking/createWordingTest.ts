import { createTermFinder } from '../createTermFinder.ts';
import { HANGUL, isUnspaced, kindAt, SYMBOL } from '../matching/characterKinds.ts';
import { foldText } from '../matching/foldText.ts';
import { type Grammar, stemsOf } from '../matching/Grammar.ts';
import { grammarOf, UNKNOWN_GRAMMAR } from '../matching/grammars.ts';
import { splitTerm } from '../matching/splitTerm.ts';

/** Takes folded text. */
type Test = (text: string) => boolean;

/** A root of this length is not found in another word by chance. */
const TELLING = 5;
/** Articles and prepositions change with the sentence. */
const SMALL_WORD =
  /^(?:\p{Ll}{1,2}|de[lmnrs]|d[aio]s|die|ein(?:e[mnrs]?)?|zu[mr]|von|für|l[aeo]s|aux|une?a?|dell[aeo]|de(?:i|gli)|het|van|the|для)$/u;
const ELIDED = /^(?:[dl]|[dns][aeu]ll|all|un)['’](?=\p{L}{2})/iu;
/** "Abonné·e·s", "Nutzer*innen". */
const GENDER_ENDINGS = /(?<=\p{L})(?:(?:·\p{L}{1,5})+|[*:_]in(?:nen)?)$/u;
const SEPARABLE = /^(ab|an|auf|aus|ein|frei|her(?:unter)?|hin(?:zu)?|hoch|vor|weiter|zu(?:rück)?)(.{4,})/;

/**
 * Whether a translation uses a wording. In doubt it does, so this takes more than a term finder: the words in any
 * order, and a verb for its noun, as English "export" is both.
 */
export function createWordingTest(wording: string, locale: string): Test {
  const all = splitTerm(wording).map((word) => word.replace(ELIDED, '').replace(GENDER_ENDINGS, ''));
  const telling = all.filter((word) => !SMALL_WORD.test(word));
  const words = (telling.length > 0 ? telling : all).map((word) => foldText(word).text);
  const whole = foldText(all.join('')).text;
  let tests: Test[] | undefined;
  return (text) => {
    if (words.every((word) => hasWord(text, word))) return true;
    tests ??= words.map((word) => createWordTest(word, locale));
    if (tests.every((test) => test(text))) return true;
    // Closed up or hyphenated otherwise.
    if (all.length === 1 && text.includes(whole)) return false;
    return whole.length >= TELLING && text.replaceAll(all.length > 1 ? /[\s-]/g : /-/g, '').includes(whole);
  };
}

function hasWord(text: string, word: string): boolean {
  return someOccurrence(text, word, (lead, rest) => lead === '' && rest === '');
}

function createWordTest(word: string, locale: string): Test {
  const grammar = grammarOf(locale);
  const roots = rootsOf(word, grammar);
  const kind = kindAt(word, 0);
  if (isUnspaced(kind) || kind === HANGUL)
    return (text) => roots.some((root) => text.replaceAll(' ', '').includes(root));

  const find = createTermFinder([{ term: word, caseSensitive: false }], locale);
  const plainRoots = roots.map(withoutAccents);
  // Without its grammar, any ending may be one of the language's.
  const isOpen = grammar === UNKNOWN_GRAMMAR || grammar.clitics !== undefined;
  function isRoot(root: string, lead: string, rest: string): boolean {
    // "Berechnung" is no "Rechnung".
    if (grammar.affixes && lead === 'be') return false;
    if (root.length >= TELLING || (isOpen && (lead === '' || root.length > 2))) return true;
    if (grammar.affixes && root === plainRoots[0] && (lead === '' || lead.length > 2)) return true;
    return lead === '' && root === plainRoots[0] && (rest === '' || root.length > 3);
  }
  const { derivations } = grammar;
  return (text) => {
    const plain = withoutAccents(text);
    return (
      plainRoots.some((root) => someOccurrence(plain, root, (lead, rest) => isRoot(root, lead, rest))) ||
      roots.some((root) =>
        someOccurrence(text, root, (lead, rest) => lead === '' && derivations?.test(rest) === true),
      ) ||
      find(text).length > 0 ||
      // Turkish may set an ending off with an apostrophe.
      (text.includes("'") && find(text.replaceAll("'", '')).length > 0) ||
      (grammar === grammarOf('de') && hasSeparatedVerb(text, roots))
    );
  };
}

/** The word itself comes first. */
function rootsOf(word: string, grammar: Grammar): string[] {
  if (grammar === UNKNOWN_GRAMMAR) return [word, word.slice(0, Math.max(3, word.length - 3))];
  const roots = stemsOf(word, grammar).map(({ text }) => text);
  const shortest = kindAt(word, 0) >= HANGUL ? 2 : 3;
  for (let at = shortest; at < word.length; at++)
    if (grammar.derivations?.test(word.slice(at))) roots.push(word.slice(0, at));
  return [...new Set([...roots, grammar.boundForms?.get(word) ?? word])];
}

/** "Anmeldung" is in "angemeldet", and in "melden Sie sich an". */
function hasSeparatedVerb(text: string, roots: readonly string[]): boolean {
  return roots.some((root) => {
    const [, particle, verb = ''] = SEPARABLE.exec(root) ?? [];
    if (!particle) return text.includes(`ge${root}`);
    return someOccurrence(text, verb, (lead) =>
      lead === ''
        ? hasWord(text, particle)
        : lead.endsWith(`${particle}ge`) || lead.endsWith(`${particle}zu`),
    );
  });
}

/** `accepts` gets the letters of the same word before and after it. */
function someOccurrence(
  text: string,
  part: string,
  accepts: (lead: string, rest: string) => boolean,
): boolean {
  if (part === '') return false;
  const joins = (a: number, b: number): boolean =>
    kindAt(text, a) !== SYMBOL && kindAt(text, a) === kindAt(text, b);
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) {
    let [start, end] = [at, at + part.length];
    while (joins(start - 1, start) && at - start < 40) start--;
    while (joins(end - 1, end) && end - at < 240) end++;
    if (accepts(text.slice(start, at), text.slice(at + part.length, end))) return true;
  }
  return false;
}

function withoutAccents(text: string): string {
  return text.normalize('NFD').replaceAll(/[\u0300-\u036F]/g, '');
}
