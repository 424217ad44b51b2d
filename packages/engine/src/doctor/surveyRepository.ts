import type { Config } from '../config/configSchema.ts';
import { loadPackageConfigs } from '../config/loadPackageConfigs.ts';
import { createPathMatcher } from '../discovery/createPathMatcher.ts';
import { dropCodeModules } from '../discovery/dropCodeModules.ts';
import { type App, findApps } from '../discovery/findApps.ts';
import { findDeclaredSets } from '../discovery/findDeclaredSets.ts';
import { findInlineBeside, findInlineSets } from '../discovery/findInlineSets.ts';
import type { LocaleSet } from '../discovery/findLocaleSets.ts';
import { listIgnoredLocaleFiles } from '../discovery/listIgnoredLocaleFiles.ts';
import { isOutsideApp } from '../discovery/pathKinds.ts';
import { noLocaleFiles, rankConfiguredSets, rankLocaleSets } from '../discovery/rankLocaleSets.ts';
import { type Package, readPackages } from '../discovery/readPackages.ts';
import { isModule } from '../formats/registry.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, isInside, joinPath, nearest } from '../sources/paths.ts';
import type { Note } from './Note.ts';

/** With the repository's config, and its package's own on top. */
type ConfiguredApp = App & { config: Config };

/** What the names of a repository's files and its manifests tell, before any code is read. */
export interface Repository {
  /** All files that the config does not exclude. */
  paths: readonly string[];
  /** The same without tests, stories and generated code. */
  appPaths: readonly string[];
  packages: ReadonlyMap<string, Package>;
  /** Likeliest first. */
  apps: [ConfiguredApp, ...ConfiguredApp[]];
  notes: Note[];
}

export async function surveyRepository(source: FileSource, config: Config): Promise<Repository> {
  const allPaths = await source.list();
  const allAppPaths = allPaths.filter((path) => !isOutsideApp(path));
  const packages = await readPackages(source, allAppPaths);
  const ownConfigs = await loadPackageConfigs(source, allAppPaths, (folder) => packages.has(folder));

  const excluded = [config, ...ownConfigs.values()].flatMap(({ exclude = [] }) => exclude);
  const isExcluded = excluded.length > 0 ? createPathMatcher(excluded) : () => false;
  const localesPaths = [config, ...ownConfigs.values()].flatMap(({ localesPath }) => localesPath ?? []);
  const ignored = await listIgnoredLocaleFiles(source, allPaths, localesPaths);
  const paths = [...allPaths, ...ignored].filter((path) => !isExcluded(path));
  const ownConfigOf = (home: Package | undefined): Config | undefined => home && ownConfigs.get(home.folder);
  const configOf = (home: Package | undefined): Config => {
    const own = ownConfigOf(home);
    return own ? { ...config, ...own, rules: { ...config.rules, ...own.rules } } : config;
  };

  const namesModules = localesPaths.some(isModule);
  const dataPaths = namesModules ? paths : await dropCodeModules(source, paths);

  const appPaths = allAppPaths.filter((path) => !isExcluded(path));
  const declared = await findDeclaredSets(source, appPaths);

  /** A `localesPath` must lead to files, or to a package whose code holds the messages. */
  async function setsAt(localesPath: string): Promise<LocaleSet[]> {
    const sets = rankConfiguredSets(dataPaths, packages, declared, localesPath);
    if (sets.length > 0) return sets;
    const inside = appPaths.filter((path) => isInside(path, joinPath(localesPath)));
    const inline = await findInlineSets(source, inside, packages);
    if (inline.length === 0) throw noLocaleFiles(localesPath);
    return inline;
  }

  async function rankSets(): Promise<LocaleSet[]> {
    if (config.localesPath !== undefined) return setsAt(config.localesPath);
    const named = [...ownConfigs.values()].flatMap((own) => own.localesPath ?? []);
    const isUnnamed = (path: string): boolean =>
      named.length === 0 || !ownConfigOf(nearest(packages, folderOf(path)))?.localesPath;
    const sets = [
      ...(await Promise.all(named.map(setsAt))).flat(),
      ...rankLocaleSets(
        dataPaths.filter(isUnnamed),
        packages,
        declared.filter(({ files }) => files.every(({ path }) => isUnnamed(path))),
      ),
    ];
    if (sets.length === 0) return findInlineSets(source, appPaths, packages);
    return [...sets, ...(await findInlineBeside(source, appPaths, packages, sets))];
  }

  const [likeliest, ...others] = await rankSets();
  if (!likeliest) throw noLocaleFiles();
  const { apps, passedOver } = findApps([likeliest, ...others], {
    packages,
    configuredLibrary: (home) => configOf(home).library,
    isConfigured: (home) => ownConfigOf(home) !== undefined,
  });
  return {
    paths,
    appPaths,
    packages,
    apps: apps.map((app) => ({ ...app, config: configOf(app.home) })) as Repository['apps'],
    notes: passedOver.map(({ pattern }) => ({
      level: 'notice',
      message: `${pattern} was not checked. Set "localesPath" or --dir to check it instead.`,
    })),
  };
}
