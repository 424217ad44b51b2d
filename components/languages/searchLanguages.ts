import { normalizeLocale } from '@localens/engine/strings';
import { languageName } from './languageName.ts';

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');
const MOST_USED = 'en es de fr pt-BR ja zh-Hans it ko nl pl ru'.split(' ');
/** `Intl` names these too, but cannot list them. */
const LONGER_CODES = `
  ar-EG ar-SA ast ceb ckb de-AT de-CH de-DE en-AU en-CA en-GB en-IN en-US es-419 es-AR es-ES es-MX fil fr-BE
  fr-CA fr-CH fr-FR haw kab nl-BE pt-PT sr-Cyrl sr-Latn yue zh-CN zh-HK zh-Hant zh-TW`
  .trim()
  .split(/\s+/);
/** Narrower than what the server takes, so that a misspelled name is not offered as a code. */
const CODE = /^[a-z]{2,3}(?:[-_@][a-z\d]{1,12}){0,4}$/i;

let knownCodes: string[] | undefined;

function listKnownCodes(): string[] {
  const twoLetters = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
    // A retired code, such as `iw`, has a name too.
    (code) => languageName(code, 'en') && Intl.getCanonicalLocales(code)[0] === code,
  );
  return [...new Set([...MOST_USED, ...twoLetters, ...LONGER_CODES])];
}

function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

function namesOf(code: string, displayLocale: string): string[] {
  return [displayLocale, 'en', code].flatMap((locale) => languageName(code, locale) ?? []);
}

/**
 * The codes for a search, best first: by a language's name in the reader's language, in English or in its own,
 * or by its code. They are spelled with an underscore if the project's are.
 */
export function searchLanguages(search: string, displayLocale: string, present: readonly string[]): string[] {
  knownCodes ??= listKnownCodes();
  const typed = search.trim();
  const wanted = wordsOf(typed);
  const isMatch = (name: string): boolean =>
    wanted.every((start) => wordsOf(name).some((word) => word.startsWith(start)));
  const isWholeName = (code: string): boolean =>
    namesOf(code, displayLocale).some((name) => String(wordsOf(name)) === String(wanted));
  const hasUnderscores = present.some((code) => code.includes('_'));
  const spell = (code: string): string => (hasUnderscores ? code.replaceAll('-', '_') : code);

  const exact = knownCodes.find((code) => normalizeLocale(code) === normalizeLocale(typed));
  const found = knownCodes
    .filter((code) => code !== exact && [code, ...namesOf(code, displayLocale)].some(isMatch))
    .toSorted((a, b) => Number(isWholeName(b)) - Number(isWholeName(a)))
    .map(spell);
  if (exact) return [typed.includes('_') ? exact.replaceAll('-', '_') : spell(exact), ...found];
  if (!CODE.test(typed)) return found;
  // Two or three letters are more likely the start of a name.
  return wanted.length > 1 ? [typed, ...found] : [...found, typed];
}
