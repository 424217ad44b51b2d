import { hash } from 'node:crypto';
import type { Finding } from '../report/types.ts';
import { RULE_CATEGORIES, SEVERITIES } from '../report/vocabulary.ts';
import type { Problem } from '../rules/Rule.ts';
import { createLocator } from './createLocator.ts';

/** Gives problems their positions and fingerprints. Worst first, then by file and line. */
export function toFindings(problems: readonly Problem[], packagePath?: string): Finding[] {
  const placeOf = createLocator(problems.map(({ at }) => at));
  const findings = problems.map(({ rule, severity, message, at, key, locale, text }): Finding => {
    const finding: Finding = {
      rule,
      category: RULE_CATEGORIES[rule],
      severity,
      message,
      ...placeOf(at),
      fingerprint: '',
    };
    if (key !== undefined) finding.key = key;
    if (locale !== undefined) finding.locale = locale;
    if (text !== undefined) finding.text = text;
    if (packagePath !== undefined) finding.package = packagePath;
    return finding;
  });
  findings.sort(compareFindings);
  addFingerprints(findings);
  return findings;
}

export function addFingerprints(findings: readonly Finding[]): void {
  const occurrences = new Map<string, number>();
  for (const finding of findings) {
    // A key keeps its identity when its file moves. The same text twice in a file is told apart by order.
    const { rule, locale = '', key, file, text = '' } = finding;
    const identity = (finding.package ?? '') + [rule, locale, key ?? file, text].join('\n');
    const occurrence = occurrences.get(identity) ?? 0;
    occurrences.set(identity, occurrence + 1);
    finding.fingerprint = hash('sha256', `${identity}\n${occurrence}`).slice(0, 20);
  }
}

export function compareFindings(a: Finding, b: Finding): number {
  if (a.severity !== b.severity) return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
