import type { QaRuleId } from '../qa/vocabulary.ts';
import type { Category, RuleId, Severity } from './vocabulary.ts';

export interface Finding {
  rule: RuleId | QaRuleId;
  category: Category;
  severity: Severity;
  message: string;
  /** Relative to the scanned folder, with forward slashes. */
  file: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  key?: string;
  locale?: string;
  /** The hardcoded string. */
  text?: string;
  /** In a workspace, the `path` of the package that it counts against. */
  package?: string;
  /** Unique within a report, and independent of line numbers, so that reports can be compared. */
  fingerprint: string;
}

export interface Score {
  total: number;
  passed: boolean;
  threshold: number;
  /** A skipped category is null. */
  categories: Record<Category, number | null>;
}

export interface Summary {
  errors: number;
  warnings: number;
  infos: number;
  /** Source files scanned. */
  files: number;
  /** Keys of the source locale. */
  keys: number;
  /** Locales, the source included. */
  locales: number;
  sourceLocale: string;
}

export interface LanguageCoverage {
  locale: string;
  /** Messages that this locale should have. */
  total: number;
  /** Those that it has, and that are not empty. */
  translated: number;
}

/** One app of a workspace. */
export interface PackageReport extends Pick<DoctorReport, 'score' | 'summary' | 'library' | 'languages'> {
  /** Its folder, relative to the scanned one, which is itself `.`. */
  path: string;
  name?: string;
}

/** What `doctor --format json` prints. */
export interface DoctorReport {
  schemaVersion: 1;
  score: Score;
  summary: Summary;
  /** The i18n library that the project was judged as. */
  library: string;
  /** The source locale comes first. */
  languages: LanguageCoverage[];
  /** Only for a workspace with several apps. The fields above are then for all of them together. */
  packages?: PackageReport[];
  findings: Finding[];
}
