import { findPluralFamilies } from '../catalog/findPluralFamilies.ts';
import type { Config } from '../config/configSchema.ts';
import { loadConfig } from '../config/loadConfig.ts';
import { intlTagOf } from '../locales/localeNames.ts';
import type { DoctorReport } from '../report/types.ts';
import {
  type Category,
  DEFAULT_THRESHOLD,
  RULE_CATEGORIES,
  type RuleId,
  type Severity,
} from '../report/vocabulary.ts';
import { checkMessages } from '../rules/checkMessages.ts';
import { measureCoverage } from '../rules/coverage/measureCoverage.ts';
import { MESSAGE_RULES, PROJECT_RULES } from '../rules/registry.ts';
import type { Problem, Project } from '../rules/Rule.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { listOf } from '../text/phrasing.ts';
import { computeScore, countFailedChecks, type Tally } from './computeScore.ts';
import { createUniversalCheck } from './createUniversalCheck.ts';
import type { Note } from './Note.ts';
import { openProject, type Progress } from './openProject.ts';
import { tieCodeToKeys, withoutCode } from './tieCodeToKeys.ts';
import { toFindings } from './toFindings.ts';

export interface DoctorOptions {
  threshold?: number;
  /** Reads no code but the library's setup. The code category is skipped, and what needs call sites is silent. */
  skipCode?: boolean;
  /** Skips the quality category. */
  skipHealth?: boolean;
  /** By default, the project's config file. */
  config?: Config;
  onProgress?: (progress: Progress) => void;
}

export async function runDoctor(
  source: FileSource,
  options: DoctorOptions = {},
): Promise<{ report: DoctorReport; notes: Note[] }> {
  const { skipCode, skipHealth, onProgress } = options;
  const config = options.config ?? (await loadConfig(source)).config;
  const opened = await openProject(source, { config, scan: skipCode ? 'setup' : 'all', onProgress });
  const { catalog, runtime } = opened;

  onProgress?.({ phase: 'rules', done: 0, total: 1 });
  const ties = skipCode ? withoutCode(opened) : tieCodeToKeys(opened, config.translationFunctions ?? []);
  const project: Project = {
    ...ties,
    catalog,
    runtime,
    modules: skipCode ? [] : opened.code.modules,
    pluralForms: findPluralFamilies(catalog, runtime, ties.usage),
    isUniversal: createUniversalCheck(opened, config.ignoreStrings ?? []),
  };

  const isOn = ({ id }: { id: RuleId }): boolean => config.rules?.[id] !== 'off';
  const quality = skipHealth ? undefined : checkMessages(project, MESSAGE_RULES.filter(isOn));
  const problems = PROJECT_RULES.filter(isOn)
    .flatMap((rule) => [...rule.check(project)])
    .concat(quality?.problems ?? [])
    .map((problem) => withConfiguredSeverity(problem, config));
  const findings = toFindings(problems);
  onProgress?.({ phase: 'rules', done: 1, total: 1 });

  const { languages, unreadable } = measureCoverage(project);
  const expected = languages.reduce((sum, { total }) => sum + total, 0);
  const undefinedKeys = new Set(ties.undefinedUses.map(({ wanted }) => catalog.nameOf(wanted))).size;
  const hardcoded = problems.filter(({ rule }) => RULE_CATEGORIES[rule] === 'code').length;
  const tally = (category: Category, checks: number, unseen = 0): Tally => ({
    checks,
    failed: countFailedChecks(problems, category) + unseen,
  });
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const errors = count('error');

  const report: DoctorReport = {
    schemaVersion: 1,
    score: computeScore(
      {
        coverage: tally('coverage', expected + undefinedKeys, unreadable),
        quality: quality ? tally('quality', quality.checked) : null,
        structure: tally('structure', catalog.keys.length),
        code: skipCode ? null : tally('code', ties.translatedCalls + hardcoded),
      },
      { threshold: options.threshold ?? config.threshold ?? DEFAULT_THRESHOLD, errors },
    ),
    summary: {
      errors,
      warnings: count('warning'),
      infos: count('info'),
      files: project.modules.filter(({ failure }) => !failure).length,
      keys: catalog.keys.filter(({ entries }) => entries[catalog.source.index]).length,
      locales: catalog.locales.length,
      sourceLocale: catalog.source.code,
    },
    library: opened.library,
    languages,
    findings,
  };
  return { report, notes: [...opened.notes, ...ties.notes, ...explainUnknownLanguages(project)] };
}

function withConfiguredSeverity(problem: Problem, { rules }: Config): Problem {
  const severity = rules?.[problem.rule];
  return severity === undefined || severity === 'off' ? problem : { ...problem, severity };
}

function explainUnknownLanguages({ catalog }: Project): Note[] {
  const unknown = catalog.locales.map(({ code }) => code).filter((code) => !intlTagOf(code));
  if (unknown.length === 0) return [];
  return [
    {
      level: 'detail',
      message: `Plural forms were not checked for ${listOf(unknown)}, whose rules are unknown.`,
    },
  ];
}
