import { EngineError } from '../EngineError.ts';
import { isModule } from '../formats/registry.ts';
import { libraryOf } from '../libraries/registry.ts';
import { languageOf } from '../locales/localeNames.ts';
import { isInside, joinPath, nameOf, nearest } from '../sources/paths.ts';
import {
  findLocaleSets,
  isCustomaryFolder,
  type LocaleSet,
  localesOf,
  matchLocalePattern,
} from './findLocaleSets.ts';
import { isOutsideApp } from './pathKinds.ts';
import type { Package } from './readPackages.ts';

const SIDE_PROJECT =
  /(?:^|\/)(?:examples?|demos?|samples?|docs?|website|playground|templates?|bench)(?:\/|$)/;

/** The sets that may hold the app's messages, likeliest first. `declared` are those that a library's settings name. */
export function rankLocaleSets(
  paths: readonly string[],
  packages: ReadonlyMap<string, Package>,
  declared: readonly LocaleSet[],
): LocaleSet[] {
  const taken = new Set(declared.flatMap(({ files }) => files.map(({ path }) => path)));
  const found = findLocaleSets(paths.filter((path) => !isOutsideApp(path))).filter(
    (set) => isPlausible(set) && !(taken.size > 0 && set.files.some(({ path }) => taken.has(path))),
  );
  return rank([...declared, ...found], packages, declared);
}

/** The sets at the config's `localesPath`, likeliest first. */
export function rankConfiguredSets(
  paths: readonly string[],
  packages: ReadonlyMap<string, Package>,
  declared: readonly LocaleSet[],
  localesPath: string,
): LocaleSet[] {
  const path = joinPath(localesPath.replaceAll('\\', '/'));
  const inside = declared.filter(({ files }) => files.every((file) => isInside(file.path, path)));
  return rank(inside.length > 0 ? inside : configuredSets(paths, path), packages, declared);
}

export function noLocaleFiles(localesPath?: string): EngineError {
  return new EngineError(
    'no-locale-files',
    localesPath === undefined
      ? 'No locale files were found, such as messages/en.json or locales/en/common.json. Run this in the app\'s folder, check that .gitignore does not hide them, or set "localesPath" in localens.config.json.'
      : `No locale files were found at "${localesPath}". Set "localesPath" to their folder, or to a pattern such as "locales/{locale}/{namespace}.json".`,
  );
}

function rank(
  sets: readonly LocaleSet[],
  packages: ReadonlyMap<string, Package>,
  declared: readonly LocaleSet[],
): LocaleSet[] {
  const bonusOf = (set: LocaleSet): number =>
    declared.includes(set) ? (isCustomaryFolder(set.folder) ? 3 : 9) : 0;
  const scores = new Map(sets.map((set) => [set, likelihood(set, packages) + bonusOf(set)]));
  return sets.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
}

function configuredSets(paths: readonly string[], localesPath: string): LocaleSet[] {
  if (localesPath.includes('{locale}')) {
    return [matchLocalePattern(paths, localesPath)].filter(({ files }) => files.length > 0);
  }
  const sets = findLocaleSets(paths.filter((path) => isInside(path, localesPath)));
  const exact = sets.filter(({ folder }) => folder === localesPath);
  return exact.length > 0 ? exact : sets.filter(({ folder }) => isInside(folder, localesPath));
}

/** Many short names are also language codes, so one such file or folder alone proves nothing. */
function isPlausible(set: LocaleSet): boolean {
  if (set.pattern.endsWith('.po') && localesOf(set).some(isCommonCode)) return true;
  return isCustomaryFolder(set.folder) || hasEnglish(set) || localesOf(set).filter(isCommonCode).length > 1;
}

function isCommonCode(locale: string): boolean {
  return languageOf(locale).length === 2;
}

function hasEnglish(set: LocaleSet): boolean {
  return set.files.some(({ locale }) => languageOf(locale) === 'en');
}

function hasNamespaces(owner: Package | undefined): boolean {
  return owner !== undefined && libraryOf(owner.dependencies) === 'i18next';
}

function likelihood(set: LocaleSet, packages: ReadonlyMap<string, Package>): number {
  const owner = nearest(packages, set.folder);
  const namespaces = new Set(set.files.map(({ namespace }) => namespace));
  const signs: [holds: boolean, weight: number][] = [
    [owner !== undefined && libraryOf(owner.dependencies) !== undefined, 8],
    [isCustomaryFolder(set.folder), 6],
    [/^(?:messages|locales|translations)$/.test(nameOf(set.folder)), 1],
    [hasEnglish(set), 4],
    [set.folder === owner?.localesFolder && set.pattern.endsWith('.arb'), 12],
    // A module that gathers a locale's files shows how they nest, except where each is a namespace.
    [isModule(set.pattern) && namespaces.has('') && !hasNamespaces(owner), 1.5],
    [isModule(set.pattern), -0.5],
    [SIDE_PROJECT.test(set.folder), -12],
    // In intl/messages/en.json beside intl/countries/en.json, the middle name is no namespace.
    [
      set.pattern.includes('{namespace}/') &&
        (namespaces.size === 1 || [...namespaces].some(isCustomaryFolder)),
      -7,
    ],
  ];
  const size = Math.log2(localesOf(set).length) / 2 + Math.log2(set.files.length) / 10;
  return signs.reduce(
    (sum, [holds, weight]) => sum + (holds ? weight : 0),
    size - set.folder.split('/').length / 10,
  );
}
