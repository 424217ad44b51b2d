import {
  BETTER_I18N_RULES,
  type Category,
  RULE_CATEGORIES,
  type RuleId,
  SEVERITIES,
} from '@localens/engine/report';
import { z } from 'zod';
import type { Upload } from './prepareFindings.ts';

const RULES = new Map<string, RuleId>([
  ...BETTER_I18N_RULES,
  ['missing-in-remote', 'missing-keys'],
  ['namespace-structure', 'namespace-coverage'],
  ['placeholder-mismatch', 'placeholder-mismatch'],
  ['empty-translations', 'empty-translation'],
  ['orphan-keys', 'orphan-keys'],
  ['unused-remote-key', 'orphan-keys'],
  ['key-naming', 'naming-consistency'],
  ['file-format', 'file-syntax'],
]);

// Their other two, Structure and Performance (unused keys), are both our structure.
const CATEGORIES = new Map<string, Category>([
  ['Coverage', 'coverage'],
  ['Quality', 'quality'],
  ['Code', 'code'],
]);

const count = z.int32().nonnegative();
const percentage = z.number().min(0).max(100);

const diagnostic = z.object({
  filePath: z.string().default(''),
  line: count.default(0),
  column: count.default(0),
  rule: z.string().min(1).max(100),
  category: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  key: z.string().nullish(),
  language: z.string().nullish(),
});

/** What `better-i18n doctor --report` sends. */
export const betterI18nReport = z.object({
  git: z
    .object({
      commit: z.string().max(64).nullish(),
      ref: z.string().max(255).nullish(),
      repository: z.string().max(2000).nullish(),
    })
    .nullish(),
  diagnostics: z.array(diagnostic),
  score: z.object({
    total: percentage,
    categories: z.record(z.string(), percentage),
    passed: z.boolean(),
    passThreshold: percentage,
  }),
  summary: z.object({
    errors: count,
    warnings: count,
    infos: count,
    filesScanned: count,
    keysChecked: count,
    localesChecked: count,
  }),
});

function toFinding(found: z.infer<typeof diagnostic>): Upload['findings'][number] {
  const rule = RULES.get(found.rule);
  return {
    rule: rule ?? found.rule,
    category: rule ? RULE_CATEGORIES[rule] : (CATEGORIES.get(found.category) ?? 'structure'),
    severity: found.severity,
    message: found.message,
    file: found.filePath,
    line: found.line,
    column: found.column,
    key: found.key ?? undefined,
    locale: found.language ?? undefined,
  };
}

/** Their scores are kept as they are, since their formula cannot be turned into ours. */
export function fromBetterI18n({
  git,
  diagnostics,
  score,
  summary,
}: z.infer<typeof betterI18nReport>): Upload {
  const { Coverage = null, Quality = null, Code = null, Structure, Performance } = score.categories;
  const structureScores = [Structure, Performance].filter((value) => value !== undefined);
  const structure = structureScores.length > 0 ? Math.min(...structureScores) : null;
  const { errors, warnings, infos } = summary;
  const repository = git?.repository ?? '';
  return {
    schemaVersion: 1,
    git: {
      commit: git?.commit || undefined,
      branch: git?.ref?.replace(/^refs\/heads\//, '') || undefined,
      // GitHub Actions gives it as owner/name.
      remoteUrl: /^[\w-]+\/[\w.-]+$/.test(repository) ? `https://github.com/${repository}` : repository,
    },
    score: {
      total: score.total,
      passed: score.passed,
      threshold: score.passThreshold,
      categories: { coverage: Coverage, quality: Quality, structure, code: Code },
    },
    summary: {
      errors,
      warnings,
      infos,
      files: summary.filesScanned,
      keys: summary.keysChecked,
      locales: summary.localesChecked,
    },
    languages: [],
    findings: diagnostics.map(toFinding),
  };
}
