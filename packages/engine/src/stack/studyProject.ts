import { loadConfig } from '../config/loadConfig.ts';
import { buildReport } from '../doctor/buildReport.ts';
import { checkApp } from '../doctor/checkApp.ts';
import type { Progress } from '../doctor/openApp.ts';
import { projectOf } from '../doctor/projectOf.ts';
import { shareKeysAcrossPackages } from '../doctor/shareKeysAcrossPackages.ts';
import { tieApps, type TiedApp } from '../doctor/tieApps.ts';
import { EngineError } from '../EngineError.ts';
import { languageOf } from '../locales/localeNames.ts';
import type { DoctorReport } from '../report/types.ts';
import { DEFAULT_THRESHOLD } from '../report/vocabulary.ts';
import { type ScanSurvey, surveyForScan, surveyWithoutLocales } from '../scan/surveyForScan.ts';
import type { FileSource } from '../sources/FileSource.ts';
import type { TermDocument } from '../terms/types.ts';
import { collectHardcoded } from './collectHardcoded.ts';
import { collectMessages } from './collectMessages.ts';
import { describeBareStack, describeStack } from './describeStack.ts';
import type { Stack } from './types.ts';

export interface ProjectStudy {
  stack: Stack;
  /** The language of `documents`. Undefined if neither locale files nor the config tell it. */
  sourceLocale: string | undefined;
  /** The source messages, then the hardcoded text. */
  documents: TermDocument[];
  /** What `doctor` reports. Undefined without locale files. */
  report: DoctorReport | undefined;
}

interface StudyOptions {
  /** Where the project lies in its repository. It goes before each path, except in the report. */
  folder?: string;
  onProgress?: (progress: Progress) => void;
}

/** Reads a project once, for its stack, its wording and its health. */
export async function studyProject(
  files: FileSource,
  { folder = '', onProgress }: StudyOptions = {},
): Promise<ProjectStudy> {
  onProgress?.({ phase: 'discover', done: 0, total: 1 });
  const { config } = await loadConfig(files);
  const open = async (survey: ScanSurvey): Promise<ScanSurvey & { tied: TiedApp[] }> => ({
    ...survey,
    tied: await tieApps(survey.source, survey.repository, { scan: 'all', onProgress }),
  });
  const { source, repository, hasLocaleFiles, tied } = await open(await surveyForScan(files, config)).catch(
    async (error: unknown) => {
      // Code that seemed to hold messages may turn out to have none.
      if (!(error instanceof EngineError) || error.code !== 'no-locale-files') throw error;
      return open(await surveyWithoutLocales(files, config));
    },
  );

  onProgress?.({ phase: 'rules', done: 0, total: 1 });
  shareKeysAcrossPackages(tied, repository.packages);
  const results = tied.map((app) => checkApp(app, {}));
  const report = buildReport(results, config.threshold ?? DEFAULT_THRESHOLD);
  if (!hasLocaleFiles) {
    return {
      stack: describeBareStack(repository, report),
      sourceLocale: config.sourceLanguage,
      documents: collectHardcoded(results, folder),
      report: undefined,
    };
  }

  const apps = tied.map((app) => ({ ...app, project: projectOf(app) }));
  const { sourceLocale } = report.summary;
  // Terms are found in one language, so an app that is written in another adds no text.
  const isAlike = (locale: string): boolean => languageOf(locale) === languageOf(sourceLocale);
  const messages: TermDocument[][] = [];
  for (const { project } of apps)
    if (isAlike(project.catalog.source.code)) messages.push(await collectMessages(source, project, folder));
  const hardcoded = collectHardcoded(
    results.filter((result) => isAlike(result.sourceLocale)),
    folder,
  );
  return {
    stack: describeStack(apps, repository, { report, folder }),
    sourceLocale,
    documents: [...messages.flat(), ...hardcoded],
    report,
  };
}
