import type { Config } from '../config/configSchema.ts';
import { loadConfig } from '../config/loadConfig.ts';
import { type DoctorOptions, runDoctor } from '../doctor/runDoctor.ts';
import { surveyRepository } from '../doctor/surveyRepository.ts';
import { EngineError } from '../EngineError.ts';
import type { DoctorReport } from '../report/types.ts';
import type { FileSource } from '../sources/FileSource.ts';

/** Checks a past version by today's config, so that a change of rules does not pass for one of the project. */
export function checkPastVersion(
  source: FileSource,
  options: DoctorOptions & { config: Config },
): Promise<DoctorReport> {
  const check = async (config: Config): Promise<DoctorReport> =>
    (await runDoctor(source, { ...options, config })).report;
  return withFittingConfig(source, options.config, check);
}

/** Reads no code and no messages. */
export async function hasLocaleFiles(source: FileSource, config: Config): Promise<boolean> {
  const survey = withFittingConfig(source, config, (fitting) => surveyRepository(source, fitting));
  return (await unlessRefused(survey)) !== undefined;
}

/** Where the locale files were elsewhere, that version's own config finds them, or else detection does. */
async function withFittingConfig<Result>(
  source: FileSource,
  config: Config,
  run: (config: Config) => Promise<Result>,
): Promise<Result> {
  const result =
    (config.localesPath ?? config.sourceLanguage) ? await unlessRefused(run(config)) : await run(config);
  if (result !== undefined) return result;
  const { localesPath, sourceLanguage, targetLanguages } =
    (await unlessRefused(loadConfig(source)))?.config ?? {};
  return run({ ...config, localesPath, sourceLanguage, targetLanguages });
}

async function unlessRefused<Result>(attempt: Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if (error instanceof EngineError && error.code !== 'git-objects-missing') return undefined;
    throw error;
  }
}
