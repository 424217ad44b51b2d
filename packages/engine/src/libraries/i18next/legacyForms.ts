import { languageOf } from '../../locales/localeNames.ts';
import { pluralCategories } from '../../locales/pluralCategories.ts';

/** For each numbered suffix of a language, a count that selects it. These are i18next's own rules, not CLDR's. */
const NUMBERED: [languages: string, counts: number[]][] = [
  ['bo fa id ja ka km ko ky lo ms su th tt ug vi wo zh', [1]],
  ['be bs cs hr pl ru sk sr uk', [1, 2, 5]],
  ['lt', [1, 2, 10]],
  ['lv', [1, 2, 0]],
  ['ro', [1, 2, 20]],
  ['sl', [5, 1, 2, 3]],
  ['ar', [0, 1, 2, 3, 11, 100]],
];

/** The suffixes that a language needs in JSON v3, each with a count that selects it. The singular has none. */
export function legacyFormsOf(locale: string): Map<string, number[]> | undefined {
  const counts = NUMBERED.find(([languages]) => languages.split(' ').includes(languageOf(locale)))?.[1];
  if (counts) return new Map(counts.map((count, index) => [String(index), [count]]));
  const common = [...(pluralCategories(locale, 'cardinal')?.values() ?? [])].filter(
    ({ length }) => length > 0,
  );
  if (common.length !== 2) return undefined;
  return new Map([
    ['', [1]],
    ['plural', [2]],
  ]);
}
