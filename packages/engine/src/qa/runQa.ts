import type { Config } from '../config/configSchema.ts';
import type { Note } from '../doctor/Note.ts';
import type { Progress } from '../doctor/openApp.ts';
import { addFingerprints, compareFindings } from '../doctor/toFindings.ts';
import { EngineError } from '../EngineError.ts';
import type { GlossaryTerm } from '../glossary/types.ts';
import { normalizeLocale } from '../locales/localeNames.ts';
import { DEFAULT_THRESHOLD } from '../report/vocabulary.ts';
import type { FileSource } from '../sources/FileSource.ts';
import type { AppStrings } from '../strings/read/AppStrings.ts';
import { readStrings } from '../strings/read/readStrings.ts';
import { listOf, quote } from '../text/phrasing.ts';
import { judgeApp, type JudgedApp } from './run/judgeApp.ts';
import type { QaReport } from './run/QaReport.ts';
import { Scorecard } from './run/Scorecard.ts';
import { gradeOf } from './vocabulary.ts';

export type * from './run/QaReport.ts';

export type GlossaryLoader = (
  app: Pick<AppStrings, 'config' | 'sourceLocale' | 'locales'>,
) => Promise<{ terms: GlossaryTerm[]; notes: Note[] }>;

export interface QaOptions {
  config: Config;
  /** The project's folder on disk, where dictionaries are looked for. */
  root: string;
  /** By default, all, the source included. */
  locales?: readonly string[] | undefined;
  threshold?: number | undefined;
  /** Without it, `glossary-term` finds nothing. */
  loadGlossary?: GlossaryLoader;
  onProgress?: (progress: Progress) => void;
}

/** Judges every text of a project's locale files, as its editor and its server would. */
export async function runQa(
  source: FileSource,
  options: QaOptions,
): Promise<{ report: QaReport; notes: Note[] }> {
  const { config, root, onProgress } = options;
  const apps = await readApps(source, options);
  const isWanted = chooseLocales(apps, options.locales);
  const thresholdOf = ({ qa, threshold }: Config): number =>
    options.threshold ?? qa?.threshold ?? threshold ?? DEFAULT_THRESHOLD;

  const results: JudgedApp[] = [];
  const glossaryNotes: Note[] = [];
  for (const app of apps) {
    onProgress?.({ phase: 'rules', done: results.length, total: apps.length });
    const locales = app.locales.filter(isWanted);
    const { terms = [], notes = [] } = (await options.loadGlossary?.(app)) ?? {};
    glossaryNotes.push(...notes);
    results.push(
      await judgeApp(app, {
        locales,
        threshold: thresholdOf(app.config),
        root,
        terms,
        isInWorkspace: apps.length > 1,
      }),
    );
  }

  const languages = results.flatMap((result) => result.languages);
  const translated = languages.filter(({ quality }) => !quality.isSource);
  const { score } = Scorecard.sum((translated.length > 0 ? translated : languages).map(({ card }) => card));
  const findings = results.flatMap((result) => result.findings).toSorted(compareFindings);
  addFingerprints(findings);
  const report: QaReport = {
    schemaVersion: 1,
    score: {
      total: score,
      grade: gradeOf(score),
      passed: languages.every(({ quality }) => quality.passed),
      threshold: thresholdOf(config),
    },
    summary: {
      ...Scorecard.sum(languages.map(({ card }) => card)).tally,
      keys: apps.reduce((sum, { keys }) => sum + keys.filter(({ sourcePath }) => !sourcePath).length, 0),
      locales: new Set(apps.flatMap(({ locales }) => locales.filter(isWanted))).size,
      sourceLocale: apps[0]?.sourceLocale ?? '',
    },
    languages: languages.map(({ quality }) => quality),
    findings,
  };
  return { report, notes: [...glossaryNotes, ...results.flatMap(({ notes }) => notes)] };
}

/** Only `casing` needs to know what is a button or a heading, which takes a second look at the code. */
async function readApps(source: FileSource, { config, onProgress }: QaOptions): Promise<AppStrings[]> {
  const apps = config.qa?.casing ? undefined : await readStrings(source, { config, onProgress });
  if (apps?.every((app) => !app.config.qa?.casing)) return apps;
  return readStrings(source, { config, onProgress, usages: { folder: '' } });
}

function chooseLocales(
  apps: readonly AppStrings[],
  asked: QaOptions['locales'],
): (locale: string) => boolean {
  if (!asked) return () => true;
  const present = [...new Set(apps.flatMap(({ locales }) => locales))];
  const unknown = asked.filter((locale) => !present.map(normalizeLocale).includes(normalizeLocale(locale)));
  if (unknown.length > 0)
    throw new EngineError(
      'no-locale-files',
      `The project has no locale ${listOf(unknown.map(quote))}. Choose from ${listOf(present)}.`,
    );
  const wanted = new Set(asked.map(normalizeLocale));
  return (locale) => wanted.has(normalizeLocale(locale));
}
