import type { Finding } from '../../report/types.ts';
import type { Formality } from '../register/Cue.ts';
import type { Grade, QaRuleId } from '../vocabulary.ts';

export interface QaReportFinding extends Finding {
  rule: QaRuleId;
  key: string;
  locale: string;
  /** The text that was judged. */
  translation: string;
  /** Left out where that text is itself the source. */
  source?: string;
  fix?: string;
}

export interface Tally {
  /** How many texts were judged. */
  texts: number;
  /** Those without a finding. */
  clean: number;
  errors: number;
  warnings: number;
  infos: number;
}

export interface LanguageQuality extends Tally {
  locale: string;
  /** In a workspace, the app's folder. */
  package?: string;
  isSource: boolean;
  /** The mean of its texts' scores, rounded down to a tenth. */
  score: number;
  grade: Grade;
  /** From 0 to 1. */
  cleanShare: number;
  threshold: number;
  /** It has no error, and meets the threshold. */
  passed: boolean;
  /** What `register` held it to. */
  formality?: Formality;
  isFormalityInferred?: boolean;
}

/** What `qa --format json` prints. */
export interface QaReport {
  schemaVersion: 1;
  /** Of all translations, without the source texts. */
  score: { total: number; grade: Grade; passed: boolean; threshold: number };
  summary: Tally & { keys: number; locales: number; sourceLocale: string };
  /** A locale without texts is left out. */
  languages: LanguageQuality[];
  findings: QaReportFinding[];
}
