import type { Config } from '../../config/configSchema.ts';
import { loadConfig } from '../../config/loadConfig.ts';
import type { Note } from '../../doctor/Note.ts';
import type { OpenOptions, Progress } from '../../doctor/openApp.ts';
import { shareKeysAcrossPackages } from '../../doctor/shareKeysAcrossPackages.ts';
import { surveyRepository } from '../../doctor/surveyRepository.ts';
import { tieApps, type TiedApp } from '../../doctor/tieApps.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { refuseBrokenFiles } from './refuseBrokenFiles.ts';

export interface OpenAppsOptions extends Pick<OpenOptions, 'furtherLocales'> {
  /** By default, the project's config file. */
  config?: Config;
  onProgress?: (progress: Progress) => void;
}

/** Each app of a folder, with its code tied to its keys. It throws if a locale file does not parse. */
export async function openApps(
  source: FileSource,
  { config, furtherLocales, onProgress }: OpenAppsOptions,
): Promise<{ apps: TiedApp[]; notes: Note[] }> {
  onProgress?.({ phase: 'discover', done: 0, total: 1 });
  const repository = await surveyRepository(source, config ?? (await loadConfig(source)).config);
  const apps = await tieApps(source, repository, { scan: 'all', furtherLocales, onProgress });
  refuseBrokenFiles(apps.flatMap(({ opened }) => opened.catalog.files));
  shareKeysAcrossPackages(apps, repository.packages);
  return { apps, notes: repository.notes };
}
