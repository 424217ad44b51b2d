import type { Config } from '../config/configSchema.ts';
import { loadPackageConfigs } from '../config/loadPackageConfigs.ts';
import { createPathMatcher } from '../discovery/createPathMatcher.ts';
import { dropCodeModules } from '../discovery/dropCodeModules.ts';
import { type App, findApps } from '../discovery/findApps.ts';
import type { LocaleSet } from '../discovery/findLocaleSets.ts';
import { isOutsideApp } from '../discovery/pathKinds.ts';
import { rankLocaleSets } from '../discovery/rankLocaleSets.ts';
import { type Package, readPackages } from '../discovery/readPackages.ts';
import { EngineError } from '../EngineError.ts';
import { isModule } from '../formats/registry.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, nearest } from '../sources/paths.ts';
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
  const paths = allPaths.filter((path) => !isExcluded(path));
  const ownConfigOf = (home: Package | undefined): Config | undefined => home && ownConfigs.get(home.folder);
  const configOf = (home: Package | undefined): Config => {
    const own = ownConfigOf(home);
    return own ? { ...config, ...own, rules: { ...config.rules, ...own.rules } } : config;
  };

  const namesModules = [config, ...ownConfigs.values()].some(({ localesPath = '' }) => isModule(localesPath));
  const dataPaths = namesModules ? paths : await dropCodeModules(source, paths);

  function rankSets(): [LocaleSet, ...LocaleSet[]] {
    const named = config.localesPath ? [] : [...ownConfigs.values()].flatMap((own) => own.localesPath ?? []);
    if (named.length === 0) return rankLocaleSets(dataPaths, packages, config.localesPath);
    const sets = named.flatMap((localesPath) => rankLocaleSets(dataPaths, packages, localesPath));
    const unnamed = (path: string): boolean => !ownConfigOf(nearest(packages, folderOf(path)))?.localesPath;
    return [...sets, ...findOtherSets(dataPaths.filter(unnamed), packages)] as [LocaleSet, ...LocaleSet[]];
  }

  const { apps, passedOver } = findApps(rankSets(), {
    packages,
    configuredLibrary: (home) => configOf(home).library,
    isConfigured: (home) => ownConfigOf(home) !== undefined,
  });
  return {
    paths,
    appPaths: allAppPaths.filter((path) => !isExcluded(path)),
    packages,
    apps: apps.map((app) => ({ ...app, config: configOf(app.home) })) as Repository['apps'],
    notes: passedOver.map(({ pattern }) => ({
      level: 'notice',
      message: `${pattern} was not checked. Set "localesPath" or --dir to check it instead.`,
    })),
  };
}

function findOtherSets(paths: readonly string[], packages: Repository['packages']): LocaleSet[] {
  try {
    return rankLocaleSets(paths, packages, undefined);
  } catch (error) {
    if (error instanceof EngineError && error.code === 'no-locale-files') return [];
    throw error;
  }
}
