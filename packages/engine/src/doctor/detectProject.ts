import type { Config } from '../config/configSchema.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, isInside } from '../sources/paths.ts';
import { openApp } from './openApp.ts';
import { surveyRepository } from './surveyRepository.ts';

export interface DetectedProject {
  library: string;
  sourceLocale: string;
  /** The source locale comes first. */
  locales: string[];
  /** A value for the config's `localesPath`. */
  localesPath: string;
  /** The folders of a workspace's apps, if it has several. The other fields describe only the first. */
  packages?: string[];
}

export async function detectProject(source: FileSource, config: Config = {}): Promise<DetectedProject> {
  const repository = await surveyRepository(source, config);
  const { apps } = repository;
  const { library, catalog, localeSet } = await openApp(source, repository, apps[0], { scan: 'all' });
  const paths = catalog.files.map(({ path }) => path);
  return {
    library,
    sourceLocale: catalog.source.code,
    locales: catalog.locales.map(({ code }) => code),
    localesPath: commonFolder(localeSet.folder, paths) || '.',
    ...(apps.length > 1 && { packages: apps.map(({ home }) => home?.folder || '.') }),
  };
}

/** Locale files that lie beside each feature are found from the folder that holds them all. */
function commonFolder(folder: string, paths: readonly string[]): string {
  return paths.every((path) => isInside(path, folder)) ? folder : commonFolder(folderOf(folder), paths);
}
