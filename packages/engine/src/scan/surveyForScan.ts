import type { Config } from '../config/configSchema.ts';
import { type Repository, surveyRepository } from '../doctor/surveyRepository.ts';
import { EngineError } from '../EngineError.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { withFiles } from '../sources/withFiles.ts';

const BLANK_PATTERN = 'localens-blank/{locale}.json';
const BLANK_FILE = BLANK_PATTERN.replace('{locale}', 'en');

export interface ScanSurvey {
  source: FileSource;
  repository: Repository;
  hasLocaleFiles: boolean;
}

/** A project without locale files is opened as one app with an empty one, so that it takes the usual path. */
export async function surveyForScan(source: FileSource, config: Config): Promise<ScanSurvey> {
  try {
    return { source, repository: await surveyRepository(source, config), hasLocaleFiles: true };
  } catch (error) {
    if (!(error instanceof EngineError) || error.code !== 'no-locale-files') throw error;
  }
  return surveyWithoutLocales(source, config);
}

export async function surveyWithoutLocales(source: FileSource, config: Config): Promise<ScanSurvey> {
  const padded = withFiles(source, new Map([[BLANK_FILE, '{}']]));
  const repository = await surveyRepository(padded, {
    ...config,
    localesPath: BLANK_PATTERN,
    sourceLanguage: undefined,
    targetLanguages: undefined,
  });
  const app = { ...repository.apps[0], relationTo: () => 'own' as const };
  return { source: padded, repository: { ...repository, apps: [app] }, hasLocaleFiles: false };
}
