import { packagesUsedBy } from '../discovery/findApps.ts';
import type { Package } from '../discovery/readPackages.ts';
import type { Repository } from '../doctor/surveyRepository.ts';
import type { TiedApp } from '../doctor/tieApps.ts';
import { libraryOf } from '../libraries/registry.ts';
import type { DoctorReport } from '../report/types.ts';
import type { Project } from '../rules/Rule.ts';
import { folderOf, joinPath, nearest } from '../sources/paths.ts';
import { formatNameOf, LIBRARY_NAMES, syntaxNameOf } from './displayNames.ts';
import { findFrameworks } from './findFrameworks.ts';
import { findNamespaces } from './findNamespaces.ts';
import { findPatterns } from './findPatterns.ts';
import type { Stack } from './types.ts';

export interface StudiedApp extends TiedApp {
  project: Project;
}

const BESIDE_THE_PRODUCT =
  /(?:^|\/)(?:examples?|demos?|samples?|playgrounds?|templates?|(?:\w+-)?docs?|website)\//;

function distinct(names: readonly (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

function countHardcoded({ findings }: DoctorReport): number {
  return findings.filter(({ category }) => category === 'code').length;
}

/** The package with the locale files, those that use it, and the root that declares their dependencies. */
function packagesOf({ app: { home } }: TiedApp, packages: Repository['packages']): Package[] {
  if (!home) return [];
  const users = [...packages.values()].filter(
    (it) => !BESIDE_THE_PRODUCT.test(`${it.folder}/`) && packagesUsedBy(it, packages).has(home),
  );
  const own = [home, ...users];
  const above = nearest(packages, folderOf(home.folder));
  return above && findFrameworks(own, []).length === 0 ? [...own, above] : own;
}

export function describeStack(
  apps: readonly StudiedApp[],
  { packages }: Repository,
  { report, folder }: { report: DoctorReport; folder: string },
): Stack {
  const catalogs = apps.map(({ project }) => project.catalog);
  const frameworks = apps.flatMap((app) =>
    findFrameworks(
      packagesOf(app, packages),
      app.project.modules.map(({ path }) => path).filter((path) => !BESIDE_THE_PRODUCT.test(path)),
    ),
  );
  return {
    frameworks: frameworks.length > 0 ? distinct(frameworks) : findFrameworks(productOf(packages), []),
    libraries: distinct(apps.map(({ opened }) => LIBRARY_NAMES[opened.library])),
    syntaxes: distinct(apps.map(({ project }) => syntaxNameOf(project.runtime.syntax.spec))),
    formats: distinct(catalogs.flatMap(({ files }) => files.map(({ path }) => formatNameOf(path)))),
    sourceLocale: report.summary.sourceLocale,
    locales: distinct([report.summary.sourceLocale, ...report.languages.map(({ locale }) => locale)]),
    namespaces: findNamespaces(catalogs),
    patterns: findPatterns(apps.map(({ project }) => project)),
    keys: report.summary.keys,
    hardcodedTexts: countHardcoded(report),
    apps: apps.map(({ app: { home } }) => ({
      path: joinPath(folder, home?.folder ?? '') || '.',
      name: home?.name ?? null,
    })),
  };
}

/** The packages that are neither examples nor documentation, unless there are only those. */
function productOf(packages: Repository['packages']): Package[] {
  const all = [...packages.values()];
  const product = all.filter(({ folder }) => !BESIDE_THE_PRODUCT.test(`${folder}/`));
  return product.length > 0 ? product : all;
}

/** For a project without locale files. */
export function describeBareStack({ packages, appPaths }: Repository, report: DoctorReport): Stack {
  const product = productOf(packages);
  const libraries = product.flatMap(({ dependencies }) => libraryOf(dependencies) ?? []);
  return {
    frameworks: findFrameworks(
      product,
      appPaths.filter((path) => !BESIDE_THE_PRODUCT.test(path)),
    ),
    libraries: distinct(libraries.map((id) => LIBRARY_NAMES[id])),
    syntaxes: [],
    formats: [],
    sourceLocale: null,
    locales: [],
    namespaces: [],
    patterns: [],
    keys: 0,
    hardcodedTexts: countHardcoded(report),
    apps: [],
  };
}
