import type { ChosenFiles } from '../../discovery/chooseLocaleSet.ts';
import { isCustomaryFolder, type LocaleSet } from '../../discovery/findLocaleSets.ts';
import type { Expression, FileFacts } from '../../scanners/facts.ts';
import { folderOf, isInside, joinPath, nameOf } from '../../sources/paths.ts';

const LOADER = /^(?:(?:Multi)?TranslateHttpLoader|provideTranslate(?:Multi)?HttpLoader)$/;

/** The files that the app's HTTP loader names, and with them the folders below, which hold its scopes. */
export function chooseAngularFiles(
  likeliest: ChosenFiles,
  sets: readonly LocaleSet[],
  modules: readonly FileFacts[],
): ChosenFiles {
  const plain = sets.filter(({ files }) => files.every(({ namespace }) => namespace === ''));
  const endings = modules.flatMap(({ calls }) =>
    calls.filter(({ name }) => LOADER.test(name)).flatMap(({ args }) => endingOf(args) ?? []),
  );
  const isLoaded = (set: LocaleSet): boolean =>
    set.files.every(({ path, locale }) =>
      endings.some((ending) => `/${path}`.endsWith(ending.replace('*', locale))),
    );
  const loaded = sets.find(isLoaded);
  if (loaded && !plain.includes(loaded)) return { main: loaded, files: loaded.files };

  const above = plain.filter(
    ({ folder }) => isInside(likeliest.main.folder, folder) && nameOf(folder) !== 'src',
  );
  const main = loaded ?? above.toSorted((a, b) => a.folder.length - b.folder.length)[0];
  if (!main) return likeliest;
  const scoped = plain
    .filter(
      (set) =>
        set.folder !== main.folder &&
        isInside(set.folder, main.folder) &&
        nameOf(set.pattern) === nameOf(main.pattern),
    )
    .flatMap(({ files }) =>
      files.map((file) => ({ ...file, namespace: folderOf(file.path).slice(main.folder.length + 1) })),
    );
  const files = [...main.files, ...scoped];
  // A feature may keep its files beside its code.
  for (const { folder, pattern, files: own } of plain) {
    if (
      isInside(folder, main.folder) ||
      !isCustomaryFolder(folder) ||
      nameOf(pattern) !== nameOf(main.pattern)
    )
      continue;
    const feature = nameOf(folderOf(folder));
    const namespace = files.some((file) => file.namespace === feature) ? folder : feature;
    files.push(...own.map((file) => ({ ...file, namespace })));
  }
  return { main, files };
}

/** How the paths of a loader's files end, with a star for the locale. */
function endingOf([first, second, third]: readonly Expression[]): string | undefined {
  const options = typeof first === 'object' && first.kind === 'object' ? first.properties : undefined;
  const prefix = (options ? options.get('prefix') : second) ?? '/assets/i18n/';
  const suffix = (options ? options.get('suffix') : third) ?? '.json';
  if (typeof prefix !== 'string' || typeof suffix !== 'string') return undefined;
  return joinPath('/', `${prefix}*${suffix.replace(/\?.*/, '')}`);
}
