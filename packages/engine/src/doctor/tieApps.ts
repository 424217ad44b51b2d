import type { FileSource } from '../sources/FileSource.ts';
import { openApp, type OpenedProject, type OpenOptions } from './openApp.ts';
import type { Repository } from './surveyRepository.ts';
import { tieCodeToKeys, type Ties, withoutCode } from './tieCodeToKeys.ts';

export interface TiedApp {
  app: Repository['apps'][number];
  opened: OpenedProject;
  ties: Ties;
}

/** Opens each app of a repository, and ties its code to its keys if all of the code was read. */
export async function tieApps(
  source: FileSource,
  repository: Repository,
  options: OpenOptions,
): Promise<TiedApp[]> {
  const apps: TiedApp[] = [];
  for (const app of repository.apps) {
    const opened = await openApp(source, repository, app, options);
    const ties =
      options.scan === 'all'
        ? tieCodeToKeys(opened, app.config.translationFunctions ?? [])
        : withoutCode(opened);
    apps.push({ app, opened, ties });
  }
  return apps;
}
