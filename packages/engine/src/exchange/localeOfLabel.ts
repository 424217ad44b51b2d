import { intlTagOf, isLocaleName, normalizeLocale } from '../locales/localeNames.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const VARIANTS =
  'fil de-DE fr-FR it-IT nl-NL ja-JP ko-KR pl-PL ru-RU sv-SE tr-TR en-US en-GB en-AU en-CA de-AT de-CH es-ES es-MX es-419 fr-CA fr-CH nl-BE pt-BR pt-PT zh-CN zh-TW zh-HK zh-Hans zh-Hant sr-Latn sr-Cyrl';
/** Besides each language's own name for itself. */
const NAMED_IN = ['en', 'de', 'fr', 'es'];
/** Codes of small languages, which in a header are words. */
const WORDS = /^(?:new|max|min|src|doc|map|pro|dev|win|mac|tag|sub|raw|url|num|arg|lib|add|men|man|run)$/;

const namesByProject = new WeakMap<readonly string[], Map<string, string>>();
let commonNames: Map<string, string> | undefined;

/** The locale that a header or a name stands for: `de`, `PT_br`, `German`, `Deutsch`, `German (de)`. */
export function localeOfLabel(label: string, known: readonly string[]): string | undefined {
  if (label.length > 80) return undefined;
  const direct = localeOfCode(label, known);
  if (direct) return direct;
  const named = namedLocale(label, known);
  if (named) return named;

  const [, outside = '', inside = ''] = /^(.+)(?:[([]|\s[-–]\s)(.+?)[)\]]?$/.exec(label) ?? [];
  const language = outside && localeOfLabel(outside.trim(), known);
  if (!language) return undefined;
  // "English (UK)" is no Ukrainian.
  const code = localeOfCode(inside, known);
  if (code?.slice(0, 2) === language.slice(0, 2)) return code;
  if (namedLocale(inside, known)?.slice(0, 2) === language.slice(0, 2)) return language;
  return /^[A-Z]{2}$/.test(inside) ? `${language}-${inside === 'UK' ? 'GB' : inside}` : undefined;
}

export function localeOfCode(code: string, known: readonly string[]): string | undefined {
  const own = known.find((locale) => normalizeLocale(locale) === normalizeLocale(code));
  if (own) return own;
  const spelled = code.replace(/^[A-Za-z]+/, (language) => language.toLowerCase());
  return isLocaleName(spelled) && !WORDS.test(spelled) ? spelled : undefined;
}

function namedLocale(name: string, known: readonly string[]): string | undefined {
  const own = namesByProject.get(known) ?? namesOf(known);
  namesByProject.set(known, own);
  return own.get(simplify(name)) ?? (commonNames ??= listCommonNames()).get(simplify(name));
}

function listCommonNames(): Map<string, string> {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const current = codes.filter(
    (code) => intlTagOf(code) === code && Intl.getCanonicalLocales(code)[0] === code,
  );
  return namesOf([...VARIANTS.split(' '), ...current]);
}

const displayNames = new Map<string, Intl.DisplayNames[]>();

function namesOf(locales: readonly string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const locale of locales) {
    const tag = intlTagOf(locale);
    if (!tag) continue;
    for (const namer of [...NAMED_IN, new Intl.Locale(tag).language].flatMap(namersIn))
      names.set(simplify(namer.of(new Intl.Locale(tag).baseName) ?? locale), locale);
  }
  return names;
}

function namersIn(language: string): Intl.DisplayNames[] {
  const namers =
    displayNames.get(language) ??
    (['standard', 'dialect'] as const).map(
      (languageDisplay) => new Intl.DisplayNames(language, { type: 'language', languageDisplay }),
    );
  displayNames.set(language, namers);
  return namers;
}

function simplify(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replaceAll(/[^\p{L}\d]/gu, '');
}
