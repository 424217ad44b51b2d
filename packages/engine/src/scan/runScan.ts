import type { Config } from '../config/configSchema.ts';
import { buildReport } from '../doctor/buildReport.ts';
import { checkApp } from '../doctor/checkApp.ts';
import type { Note } from '../doctor/Note.ts';
import type { Progress } from '../doctor/openApp.ts';
import { tieApps, type TiedApp } from '../doctor/tieApps.ts';
import { explainFailure } from '../doctor/tieCodeToKeys.ts';
import type { DoctorReport, Finding } from '../report/types.ts';
import { DEFAULT_THRESHOLD, isRuleId, RULE_CATEGORIES, type Severity } from '../report/vocabulary.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { createKeySuggester, type Suggestion } from './createKeySuggester.ts';
import { surveyForScan } from './surveyForScan.ts';

export type ScanFinding = Finding & Suggestion;

/** What `scan --format json` prints. */
export interface ScanReport extends Pick<DoctorReport, 'schemaVersion' | 'summary' | 'library'> {
  findings: ScanFinding[];
}

export interface ScanOptions {
  config: Config;
  /** The files to report on. The others are still read, since they can explain a text. */
  isWanted?: (path: string) => boolean;
  onProgress?: (progress: Progress) => void;
}

const CODE_RULES = Object.keys(RULE_CATEGORIES)
  .filter(isRuleId)
  .filter((rule) => RULE_CATEGORIES[rule] === 'code');

/** Finds the hardcoded text that `doctor` does, and a key for each. Needs no locale files. */
export async function runScan(
  project: FileSource,
  { config, isWanted = () => true, onProgress }: ScanOptions,
): Promise<{ report: ScanReport; notes: Note[] }> {
  const { source, repository, hasLocaleFiles } = await surveyForScan(project, config);
  const apps = await tieApps(source, repository, { scan: 'all', onProgress });

  const results = apps.map((app) => checkApp(app, { only: CODE_RULES }));
  const whole = buildReport(results, DEFAULT_THRESHOLD);
  // All texts get their keys, so that a text's key is the same whichever files are asked about.
  const findings = whole.findings.map(createSuggester(apps)).filter(({ file }) => isWanted(file));
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const summary = {
    ...whole.summary,
    errors: count('error'),
    warnings: count('warning'),
    infos: count('info'),
    files: new Set(results.flatMap(({ scannedFiles }) => [...scannedFiles].filter(isWanted))).size,
    ...(!hasLocaleFiles && { locales: 0, sourceLocale: config.sourceLanguage ?? 'en' }),
  };
  return {
    report: { schemaVersion: 1, summary, library: whole.library, findings },
    notes: apps.flatMap((app) => explainUnreadFiles(app, isWanted)),
  };
}

function createSuggester(apps: readonly TiedApp[]): (finding: Finding) => ScanFinding {
  const suggesters = new Map(apps.map((it) => [it.app.home?.folder || '.', createKeySuggester(it)]));
  const [first] = suggesters.keys();
  return (finding) => {
    const suggest = suggesters.get(finding.package ?? first ?? '.');
    if (!suggest) throw new Error(`A finding names the unknown package ${finding.package}.`);
    return { ...finding, ...suggest(finding) };
  };
}

function explainUnreadFiles(
  { opened: { code, catalog } }: TiedApp,
  isWanted: (path: string) => boolean,
): Note[] {
  const notes = code.modules
    .filter(({ path }) => isWanted(path))
    .flatMap((module) => explainFailure(module, 'notice'));
  for (const { path, parsed } of catalog.source.files.values()) {
    const message = `${path} cannot be loaded, so a suggested key may be taken. \`localens check\` says why.`;
    if (parsed.error) notes.push({ level: 'notice', message });
  }
  return notes;
}
