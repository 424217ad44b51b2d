import type { Config } from '../config/configSchema.ts';
import { loadConfig } from '../config/loadConfig.ts';
import type { DoctorReport } from '../report/types.ts';
import { DEFAULT_THRESHOLD, type RuleId } from '../report/vocabulary.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { buildReport } from './buildReport.ts';
import { type AppResult, checkApp } from './checkApp.ts';
import type { Note } from './Note.ts';
import type { Progress } from './openApp.ts';
import { shareKeysAcrossPackages } from './shareKeysAcrossPackages.ts';
import { surveyRepository } from './surveyRepository.ts';
import { tieApps, type TiedApp } from './tieApps.ts';

export interface DoctorOptions {
  threshold?: number;
  /** Reads no code but the library's setup. The code category is skipped, and what needs call sites is silent. */
  skipCode?: boolean;
  /** Skips the quality category. */
  skipHealth?: boolean;
  /** Runs no other rules. The quality and code categories are skipped if none of theirs is named. */
  only?: readonly RuleId[];
  /** By default, the project's config file. */
  config?: Config;
  onProgress?: (progress: Progress) => void;
}

/** Checks an app, or every app of a workspace. */
export async function runDoctor(
  source: FileSource,
  options: DoctorOptions = {},
): Promise<{ report: DoctorReport; notes: Note[]; apps: TiedApp[] }> {
  const { skipCode, onProgress } = options;
  const config = options.config ?? (await loadConfig(source)).config;
  onProgress?.({ phase: 'discover', done: 0, total: 1 });
  const repository = await surveyRepository(source, config);
  onProgress?.({ phase: 'discover', done: 1, total: 1 });

  const apps = await tieApps(source, repository, { scan: skipCode ? 'setup' : 'all', onProgress });

  onProgress?.({ phase: 'rules', done: 0, total: 1 });
  shareKeysAcrossPackages(apps, repository.packages);
  const results = apps.map((app) => checkApp(app, options));
  const isWorkspace = results.length > 1;
  const threshold = options.threshold ?? config.threshold ?? DEFAULT_THRESHOLD;
  const report = buildReport(results, threshold);
  onProgress?.({ phase: 'rules', done: 1, total: 1 });
  const notes = results.flatMap((result) => (isWorkspace ? notesNamingPackage(result) : result.notes));
  return { report, notes: [...repository.notes, ...notes], apps };
}

function notesNamingPackage({ notes, path }: AppResult): Note[] {
  return notes.map((note) => (note.file ? note : { ...note, message: `In ${path}: ${note.message}` }));
}
