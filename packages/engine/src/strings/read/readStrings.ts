import { createLocator } from '../../doctor/createLocator.ts';
import type { OpenedProject } from '../../doctor/openApp.ts';
import { projectOf } from '../../doctor/projectOf.ts';
import type { TiedApp } from '../../doctor/tieApps.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import type { Dialect } from '../types.ts';
import type { AppStrings } from './AppStrings.ts';
import { chooseLocales } from './chooseLocales.ts';
import { collectKeys } from './collectKeys.ts';
import { createContextReader } from './createContextReader.ts';
import { findGap } from './findGap.ts';
import { locationOf } from './locationOf.ts';
import { openApps, type OpenAppsOptions } from './openApps.ts';

export interface ReadOptions extends OpenAppsOptions {
  /** Adds `context.usages`, which takes a second look at the code. `folder` goes before each file's path. */
  usages?: { folder: string };
}

/** Reads each app of a folder, likeliest first. It throws if a locale file does not parse. */
export async function readStrings(source: FileSource, options: ReadOptions = {}): Promise<AppStrings[]> {
  const { apps, notes } = await openApps(source, options);
  const results: AppStrings[] = [];
  for (const tied of apps) results.push(await readApp(source, tied, options));
  results[0]?.notes.unshift(...notes);
  return results;
}

export async function readApp(
  source: FileSource,
  tied: TiedApp,
  { usages }: ReadOptions,
): Promise<AppStrings> {
  const { app, opened } = tied;
  const { catalog } = opened;
  const project = projectOf(tied);
  const { locales, notes } = chooseLocales(catalog);
  const usagesOf =
    usages && (await (await import('./usages/findUsages.ts')).findUsages(source, project, usages.folder));
  return {
    path: app.home?.folder || '.',
    name: app.home?.name,
    config: app.config,
    opened,
    project,
    dialect: dialectOf(opened),
    sourceLocale: catalog.source.code,
    locales: locales.map(({ code }) => code),
    ...collectKeys(project, locales, createContextReader(project, usagesOf)),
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
