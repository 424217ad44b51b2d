import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import { libraryOf } from '../libraries/registry.ts';
import { isLocaleName } from '../locales/localeNames.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, nearest } from '../sources/paths.ts';
import { readTexts } from '../sources/readTexts.ts';
import type { LocaleSet } from './findLocaleSets.ts';
import { isSetupFile } from './pathKinds.ts';
import type { Package } from './readPackages.ts';

const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const SETUP =
  /createI18n|VueI18n|vueI18n|defineI18nConfig|useI18n\b[^(]*\(\s*\{|\bi18n:|\baddMessages\(|i18n\.load\(|\bresources\b/;
const TAKE_MESSAGES = new Set<unknown>(['i18next', 'vue-i18n', 'svelte-i18n', 'lingui']);
const BLOCK = /<i18n(?:\s+(?:lang|locale|src|global)\b[^>]*)?>/;

/** For apps without locale files: a set for each package whose code holds its messages. */
export async function findInlineSets(
  source: FileSource,
  paths: readonly string[],
  packages: ReadonlyMap<string, Package>,
): Promise<LocaleSet[]> {
  const sets = new Map<string, LocaleSet & { inline: LoadedFile[] }>();
  const homeOf = (path: string): Package | undefined => nearest(packages, folderOf(path));
  // The library may be declared by a package above.
  const libraryAt = (home: Package | undefined): string | undefined =>
    home && (libraryOf(home.dependencies) ?? (home.folder ? libraryAt(homeOf(home.folder)) : undefined));
  const codePaths = paths.filter((path) => CODE.test(path) && TAKE_MESSAGES.has(libraryAt(homeOf(path))));
  if (codePaths.length === 0) return [];

  const { readInlineMessages } = await import('../catalog/inline/readInlineMessages.ts');
  for (const [path, text] of await readTexts(source, codePaths)) {
    const bundles = (SETUP.test(text) ? await readInlineMessages(source, path, text) : []).filter(
      ({ files }) => files.some(({ locale, parsed }) => isLocaleName(locale) && parsed.entries.length > 0),
    );
    if (bundles.length === 0 && !(path.endsWith('.vue') && BLOCK.test(text))) continue;
    const folder = homeOf(path)?.folder ?? '';
    const set = sets.get(folder) ?? { folder, pattern: path, files: [], inline: [] };
    sets.set(folder, set);
    for (const { scope, files } of bundles)
      if (scope === 'setup') for (const file of files) addTo(set.inline, file);
  }
  return [...sets.values()];
}

/** The further apps of a workspace that start their library with messages of their own. */
export async function findInlineBeside(
  source: FileSource,
  paths: readonly string[],
  packages: ReadonlyMap<string, Package>,
  sets: readonly LocaleSet[],
): Promise<LocaleSet[]> {
  const homes = new Set(sets.map(({ folder }) => nearest(packages, folder)));
  if ([...packages.values()].every((it) => homes.has(it))) return [];
  const setupPaths = paths.filter(
    (path) => isSetupFile(path) && !homes.has(nearest(packages, folderOf(path))),
  );
  const isLocaleFile = (path: string): boolean =>
    sets.some(({ files }) => files.some((it) => it.path === path));
  return (await findInlineSets(source, setupPaths, packages)).filter(
    ({ inline = [] }) =>
      inline.length > 0 && !inline.some(({ imports }) => [...(imports?.keys() ?? [])].some(isLocaleFile)),
  );
}

/** A locale that is filled in several places is checked by the first, and may have any further key. */
function addTo(files: LoadedFile[], file: LoadedFile): void {
  const known = files.find(({ locale, namespace }) => locale === file.locale && namespace === file.namespace);
  if (known) known.parsed.openGroups = [[]];
  else files.push(file);
}
