import type { Config } from '../../config/configSchema.ts';
import { loadConfig } from '../../config/loadConfig.ts';
import { createLocator } from '../../doctor/createLocator.ts';
import type { OpenedProject, Progress } from '../../doctor/openApp.ts';
import { projectOf } from '../../doctor/projectOf.ts';
import { shareKeysAcrossPackages } from '../../doctor/shareKeysAcrossPackages.ts';
import { surveyRepository } from '../../doctor/surveyRepository.ts';
import { tieApps, type TiedApp } from '../../doctor/tieApps.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import type { Dialect } from '../types.ts';
import type { AppStrings } from './AppStrings.ts';
import { chooseLocales } from './chooseLocales.ts';
import { collectKeys } from './collectKeys.ts';
import { createContextReader } from './createContextReader.ts';
import { findGap } from './findGap.ts';
import { locationOf } from './locationOf.ts';
import { refuseBrokenFiles } from './refuseBrokenFiles.ts';

export interface ReadOptions {
  /** By default, the project's config file. */
  config?: Config;
  /** Adds `context.usages`, which takes a second look at the code. `folder` goes before each file's path. */
  usages?: { folder: string };
  onProgress?: (progress: Progress) => void;
}

/** Reads each app of a folder, likeliest first. It throws if a locale file does not parse. */
export async function readStrings(source: FileSource, options: ReadOptions = {}): Promise<AppStrings[]> {
  const { onProgress } = options;
  const config = options.config ?? (await loadConfig(source)).config;
  onProgress?.({ phase: 'discover', done: 0, total: 1 });
  const repository = await surveyRepository(source, config);
  const apps = await tieApps(source, repository, { scan: 'all', onProgress });
  refuseBrokenFiles(apps.flatMap(({ opened }) => opened.catalog.files));
  shareKeysAcrossPackages(apps, repository.packages);

  const results: AppStrings[] = [];
  for (const tied of apps) results.push(await readApp(source, tied, options));
  results[0]?.notes.unshift(...repository.notes);
  return results;
}

async function readApp(source: FileSource, tied: TiedApp, { usages }: ReadOptions): Promise<AppStrings> {
  const { app, opened, ties } = tied;
  const { catalog } = opened;
  const project = projectOf(tied);
  const { locales, notes } = chooseLocales(catalog);
  const describeUse =
    usages &&
    (await (await import('./usages/createUseDescriber.ts')).createUseDescriber(source, ties.uses, usages));
  return {
    path: app.home?.folder || '.',
    name: app.home?.name,
    config: app.config,
    opened,
    project,
    dialect: dialectOf(opened),
    sourceLocale: catalog.source.code,
    locales: locales.map(({ code }) => code),
    ...collectKeys(project, locales, createContextReader(project, describeUse)),
    gap: findGap(opened),
    notes: [...opened.notes, ...notes],
    locationOf: (text) => locationOf(catalog, text),
    locate(texts) {
      const locations = texts.map((text) => locationOf(catalog, text));
      return locations.map(createLocator(locations));
    },
  };
}

function dialectOf({ library, runtime }: OpenedProject): Dialect {
  const { syntax, showsEmptyMessages, showsKeyIfEmpty, tagsAreArguments, globalValues } = runtime;
  return {
    library,
    syntax: syntax.spec,
    showsEmptyMessages,
    ...(showsKeyIfEmpty && { showsKeyIfEmpty }),
    tagsAreArguments,
    globalValues,
  };
}
