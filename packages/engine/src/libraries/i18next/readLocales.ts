import { callsNamed } from '../../linking/linkCode.ts';
import { itemsOf, namesOf } from '../../linking/members.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import { isNothing, type Values } from '../../linking/values.ts';
import { areVariants } from '../../locales/kinship.ts';
import { closedListOf } from '../closedListOf.ts';
import type { LibraryContext } from '../Library.ts';

type ReadOption = (...path: string[]) => Values;

/** The locales that the runtime can load, where the settings leave no doubt. */
export function readShippedLocales(
  { code, files, dependencies }: LibraryContext,
  at: ReadOption,
): string[] | undefined {
  const { evaluator } = code;
  const listed = closedListOf(evaluator, [...at('supportedLngs'), ...at('i18n', 'locales')]);
  if (listed) return listed.filter((locale) => locale !== 'cimode' && locale !== 'default');

  const bundled = namesOf(evaluator, at('resources'));
  const loadsMore =
    [...dependencies.keys()].some((name) => /i18next.*backend/.test(name)) ||
    !at('partialBundledLanguages').every(isNothing) ||
    callsNamed(code, /\.addResource/).length > 0;
  if (bundled.isOpen || bundled.names.length < 2 || loadsMore) return undefined;
  // A file may be bundled under another name than its own.
  const bundles = at('resources').flatMap((value) => itemsOf(evaluator, value));
  const imported = [...bundles, ...bundles.flatMap((value) => itemsOf(evaluator, value))];
  const paths = new Set(imported.flatMap((value) => (value.kind === 'foreign' ? value.from : [])));
  return [...bundled.names, ...files.filter(({ path }) => paths.has(path)).map(({ locale }) => locale)];
}

/** The locales of its own language that a locale falls back on: its shorter codes, then those of `fallbackLng`. */
export function readParents(
  { code: { evaluator } }: LibraryContext,
  at: ReadOption,
): (locale: string) => string[] {
  const triesShorterCodes = !literalsOf(evaluator, at('load')).includes('currentOnly');
  return (locale) => {
    const parts = locale.split(/[-_]/);
    const shorter = parts.slice(1).map((_, index) => parts.slice(0, -index - 1).join('-'));
    const fallbacks = [[parts.join('-')], [parts[0] ?? ''], ['default'], []]
      .map((path) => literalsOf(evaluator, at('fallbackLng', ...path)))
      .find(({ length }) => length > 0);
    const variants = fallbacks?.filter((fallback) => areVariants(fallback, locale)) ?? [];
    return [...(triesShorterCodes ? shorter : []), ...variants];
  };
}
