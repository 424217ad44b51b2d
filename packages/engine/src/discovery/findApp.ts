import { type LibraryId, libraryOf, packagesOf } from '../libraries/registry.ts';
import { folderOf, nearest } from '../sources/paths.ts';
import type { LocaleSet } from './findLocaleSets.ts';
import type { Package } from './readPackages.ts';

/** The part of a repository that one set of locale files serves. */
export interface App {
  library: LibraryId | undefined;
  dependencies: ReadonlyMap<string, string>;
  /** The locale sets in the app's own package, likeliest first. */
  sets: [LocaleSet, ...LocaleSet[]];
  /** Those of other packages. */
  otherSets: LocaleSet[];
  /** A neighbour's file counts only if it imports the library. */
  relationTo(path: string): 'own' | 'neighbour' | 'other';
}

export function findApp(
  [best, ...rest]: readonly [LocaleSet, ...LocaleSet[]],
  packages: ReadonlyMap<string, Package>,
  configured: LibraryId | undefined,
): App {
  const home = nearest(packages, best.folder);
  const ownerOf = (set: LocaleSet): Package | undefined => nearest(packages, set.folder);
  const otherSets = rest.filter((set) => ownerOf(set) !== home);
  const otherApps = new Set(otherSets.map(ownerOf));
  const related = [...packages.values()].filter((other) => other !== home && !otherApps.has(other));
  const importsHome = (other: Package): boolean => other.dependencies.has(home?.name ?? '');

  // The library may be declared by the locale files' package, above it, or by a package that uses it.
  const above = home && nearest(packages, folderOf(home.folder));
  const declarer = [home, ...related.filter(importsHome), above, ...related].find(
    (candidate) => candidate && libraryOf(candidate.dependencies),
  );
  const library = configured ?? (declarer && libraryOf(declarer.dependencies));
  // A package that has the library only for its tests is not part of the app.
  const usesLibrary = (other: Package): boolean =>
    library !== undefined && packagesOf(library).some((name) => other.shipped.has(name));
  const members = new Set([
    home,
    declarer ?? home,
    ...related.filter((other) => importsHome(other) || usesLibrary(other)),
  ]);

  return {
    library,
    dependencies: (declarer ?? home)?.dependencies ?? new Map(),
    sets: [best, ...rest.filter((set) => ownerOf(set) === home)],
    otherSets,
    relationTo(path) {
      const owner = nearest(packages, folderOf(path));
      if (members.has(owner)) return 'own';
      return otherApps.has(owner) ? 'other' : 'neighbour';
    },
  };
}
