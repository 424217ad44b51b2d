import type { Severity } from '../report/vocabulary.ts';

/** The rules that judge one string, in the order in which they are listed to people. */
export const QA_RULES = [
  'placeholder-mismatch',
  'message-syntax',
  'plural-forms',
  'tag-mismatch',
  'empty-translation',
  'source-identical',
  'length-limit',
  'length-ratio',
  'glossary-term',
  'inconsistent-translation',
  'html-entities',
  'punctuation',
  'capitalization',
  'whitespace',
  'number-mismatch',
  'url-mismatch',
  'untranslated-text',
  'mojibake',
  'register',
  'spelling',
] as const;
export type QaRuleId = (typeof QA_RULES)[number];

export function isQaRuleId(name: string): name is QaRuleId {
  return QA_RULES.some((rule) => rule === name);
}

/** These run only where a project gives them a severity. */
export const OFF_BY_DEFAULT: ReadonlySet<QaRuleId> = new Set(['spelling']);

const PENALTIES: Record<Severity, number> = { error: 10, warning: 3, info: 1 };

/** Of one translation. */
export function scoreOf(findings: readonly { severity: Severity }[]): number {
  return Math.max(0, 100 - findings.reduce((sum, { severity }) => sum + PENALTIES[severity], 0));
}

export const GRADES = ['A', 'B', 'C', 'D', 'F'] as const;
export type Grade = (typeof GRADES)[number];
const LOWEST_SCORES: Record<Grade, number> = { A: 95, B: 85, C: 70, D: 50, F: 0 };

export function gradeOf(score: number): Grade {
  return GRADES.find((grade) => score >= LOWEST_SCORES[grade]) ?? 'F';
}
