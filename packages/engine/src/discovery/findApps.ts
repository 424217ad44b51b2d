import { type LibraryId, libraryOf, packagesOf } from '../libraries/registry.ts';
import { folderOf, isInside, nearest } from '../sources/paths.ts';
import { isCustomaryFolder, type LocaleSet, localesOf } from './findLocaleSets.ts';
import type { Package } from './readPackages.ts';

type Sets = [LocaleSet, ...LocaleSet[]];
type Packages = ReadonlyMap<string, Package>;

/** The part of a repository that one set of locale files serves. */
export interface App {
  /** The package that holds the locale files. */
  home: Package | undefined;
  library: LibraryId | undefined;
  dependencies: ReadonlyMap<string, string>;
  /** The locale sets in that package, likeliest first. */
  sets: Sets;
  /** A neighbour's file counts only if it imports the library. */
  relationTo(path: string): 'own' | 'neighbour' | 'other';
}

interface Candidate {
  home: Package | undefined;
  sets: Sets;
}

const SAMPLE =
  /(?:^|\/)(?:examples?|demos?|samples?|playgrounds?|templates?|starters?|bench|vendor|third_party)(?:\/|$)/;
const DOCUMENTATION = /(?:^|\/)(?:docs?|website)(?:\/|$)/;

/** The repository's packages that one uses, directly or through others of them. */
export function packagesUsedBy(user: Package | undefined, packages: Packages): Set<Package> {
  const names = new Set(user?.dependencies.keys());
  const byName = new Map([...packages.values()].map((it) => [it.name, it]));
  for (const name of names) for (const next of byName.get(name)?.shipped ?? []) names.add(next);
  return new Set(
    [...packages.values()].filter((it) => it !== user && it.name !== undefined && names.has(it.name)),
  );
}

function groupByPackage(ranked: readonly LocaleSet[], packages: Packages): Candidate[] {
  const candidates = new Map<Package | undefined, Candidate>();
  for (const set of ranked) {
    const home = nearest(packages, set.folder);
    const known = candidates.get(home);
    if (known) known.sets.push(set);
    else candidates.set(home, { home, sets: [set] });
  }
  return [...candidates.values()];
}

/** Beside the likeliest app, only a sure one counts: a wrong one would bring its findings along. */
function isFurtherApp({ home, sets: [set] }: Candidate, main: Candidate, packages: Packages): boolean {
  if (!home || SAMPLE.test(set.folder)) return false;
  const users = [...packages.values()].filter((other) => other.dependencies.has(home.name ?? ''));
  if (libraryOf(home.dependencies)) return true;
  if (DOCUMENTATION.test(set.folder) || !isCustomaryFolder(set.folder)) return false;
  if (users.some((user) => libraryOf(user.dependencies))) return true;
  // Inside the main app, such a package is a plugin or a copied dependency, with a way of its own.
  return localesOf(set).length > 1 && !isInside(home.folder, main.home?.folder ?? '');
}

function describeApp({ home, sets }: Candidate, rivals: readonly Candidate[], options: FindOptions): App {
  const { packages, isWorkspace } = options;
  const otherHomes = new Set(rivals.map((rival) => rival.home));
  const isSample = ({ folder }: Package): boolean => SAMPLE.test(folder) && !SAMPLE.test(home?.folder ?? '');
  const related = [...packages.values()].filter(
    (other) => other !== home && !otherHomes.has(other) && !isSample(other),
  );
  const users = related.filter((other) => other.dependencies.has(home?.name ?? ''));
  // With several apps, a package without locale files belongs to the ones that use it.
  const used = isWorkspace ? packagesUsedBy(home, packages) : undefined;
  const nearby = used ? related.filter((other) => used.has(other)) : related;

  // The library may be declared by the locale files' package, above it, or by a package beside it.
  const above = home && nearest(packages, folderOf(home.folder));
  const declarer = [home, ...users, above, ...nearby].find((it) => it && libraryOf(it.dependencies));
  const library = options.configuredLibrary(home) ?? (declarer && libraryOf(declarer.dependencies));
  // A package that has the library only for its tests is not part of the app.
  const usesLibrary = (other: Package): boolean =>
    library !== undefined && packagesOf(library).some((name) => other.shipped.has(name));
  const members = new Set([home, ...users, ...nearby.filter(usesLibrary)]);
  if (declarer && !isWorkspace) members.add(declarer);
  const neighbours = new Set<Package | undefined>(isWorkspace ? nearby : [undefined, ...nearby]);

  return {
    home,
    library,
    dependencies: (declarer ?? home)?.dependencies ?? new Map(),
    sets,
    relationTo(path) {
      const owner = nearest(packages, folderOf(path));
      if (members.has(owner)) return 'own';
      return neighbours.has(owner) ? 'neighbour' : 'other';
    },
  };
}

interface FindOptions {
  packages: Packages;
  isWorkspace: boolean;
  configuredLibrary(home: Package | undefined): LibraryId | undefined;
}

/** One app per package that has locale files, likeliest first, and the sets that were not taken for one. */
export function findApps(
  ranked: Readonly<Sets>,
  options: Omit<FindOptions, 'isWorkspace'> & { isConfigured(home: Package | undefined): boolean },
): { apps: App[]; passedOver: LocaleSet[] } {
  const candidates = groupByPackage(ranked, options.packages);
  const [main] = candidates;
  const chosen = candidates.filter(
    (it) =>
      it === main || options.isConfigured(it.home) || (main && isFurtherApp(it, main, options.packages)),
  );
  const isWorkspace = chosen.length > 1;
  return {
    apps: chosen.map((it) => describeApp(it, candidates, { ...options, isWorkspace })),
    passedOver: candidates.filter((it) => !chosen.includes(it)).flatMap(({ sets }) => sets),
  };
}
