import { normalizeLocale } from '../locales/localeNames.ts';
import type { DoctorReport, LanguageCoverage, PackageReport } from '../report/types.ts';
import { type Category, RULE_CATEGORIES, type Severity } from '../report/vocabulary.ts';
import type { AppResult } from './checkApp.ts';
import { computeScore, countFailedChecks, type Tally } from './computeScore.ts';
import { settleSharedCode } from './settleSharedCode.ts';
import { compareFindings, toFindings } from './toFindings.ts';

function sumOf(results: readonly AppResult[], amount: (result: AppResult) => number): number {
  return results.reduce((sum, result) => sum + amount(result), 0);
}

function tallyOf(results: readonly AppResult[], category: Category): Tally | null {
  if (results.some(({ checks }) => checks[category] === null)) return null;
  const hardcoded = ({ problems }: AppResult): number =>
    category === 'code' ? problems.filter(({ rule }) => RULE_CATEGORIES[rule] === 'code').length : 0;
  return {
    checks: sumOf(results, (result) => (result.checks[category] ?? 0) + hardcoded(result)),
    failed: sumOf(
      results,
      ({ problems, unreadable }) =>
        countFailedChecks(problems, category) + (category === 'coverage' ? unreadable : 0),
    ),
  };
}

function mergeLanguages(results: readonly AppResult[]): LanguageCoverage[] {
  const merged = new Map<string, LanguageCoverage>();
  for (const { languages } of results) {
    // One app may have both pt-BR and pt_BR; only those of different apps are the same language.
    const earlier = new Map([...merged.values()].map((it) => [normalizeLocale(it.locale), it]));
    for (const language of languages) {
      const known = earlier.get(normalizeLocale(language.locale));
      if (!known) merged.set(language.locale, { ...language });
      else
        Object.assign(known, {
          total: known.total + language.total,
          translated: known.translated + language.translated,
        });
    }
  }
  return [...merged.values()];
}

/** Scores apps as one, by adding up their checks: a large app weighs more than a small one. */
function summarize(results: readonly AppResult[], threshold: number): Omit<PackageReport, 'path' | 'name'> {
  const count = (wanted: Severity): number =>
    sumOf(results, ({ problems }) => problems.filter(({ severity }) => severity === wanted).length);
  const errors = count('error');
  const languages = mergeLanguages(results);
  const tallies = {
    coverage: tallyOf(results, 'coverage'),
    quality: tallyOf(results, 'quality'),
    structure: tallyOf(results, 'structure'),
    code: tallyOf(results, 'code'),
  };
  return {
    score: computeScore(tallies, { threshold, errors }),
    summary: {
      errors,
      warnings: count('warning'),
      infos: count('info'),
      files: new Set(results.flatMap(({ scannedFiles }) => [...scannedFiles])).size,
      keys: sumOf(results, ({ keys }) => keys),
      locales: languages.length,
      sourceLocale: results[0]?.sourceLocale ?? '',
    },
    library: [...new Set(results.map(({ library }) => library))].join(', '),
    languages,
  };
}

export function buildReport(checked: readonly AppResult[], threshold: number): DoctorReport {
  const results = checked.length > 1 ? settleSharedCode(checked) : checked;
  const overall = { schemaVersion: 1 as const, ...summarize(results, threshold) };
  if (results.length === 1) return { ...overall, findings: toFindings(results[0]?.problems ?? []) };

  const packages = results
    .map((result): PackageReport => ({
      path: result.path,
      name: result.name,
      ...summarize([result], threshold),
    }))
    .toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const findings = results
    .flatMap(({ problems, path }) => toFindings(problems, path))
    .toSorted(compareFindings);
  return { ...overall, packages, findings };
}
