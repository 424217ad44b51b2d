import { CATEGORIES, SEVERITIES } from '@localens/engine/report';
import type { reportUploadSchema } from '@localens/engine/report/schema';
import type { z } from 'zod';
import type { findings, RuleCount } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import { hashJson } from '../hashJson.ts';

export type Upload = z.output<typeof reportUploadSchema>;
type UploadedFinding = Upload['findings'][number];
export type FindingRow = Omit<typeof findings.$inferInsert, 'reportId'>;

function compareText(a = '', b = ''): number {
  return a < b ? -1 : Number(a > b);
}

function inReadingOrder(a: UploadedFinding, b: UploadedFinding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) ||
    compareText(a.rule, b.rule) ||
    compareText(a.package, b.package) ||
    // A key's findings stand together across locales.
    compareText(a.key, b.key) ||
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column
  );
}

/** For uploads that bring none. Like the engine's, it ignores line numbers. */
function deriveFingerprint({ rule, key, locale, file, text, message }: UploadedFinding): string {
  const identity = key === undefined ? [rule, locale, file, text ?? message] : [rule, locale, key];
  return hashJson(identity).slice(0, 16);
}

/** Orders the findings and makes their fingerprints unique. None is dropped. */
export function prepareFindings(uploaded: UploadedFinding[]): FindingRow[] {
  const repeats = new Map<string, number>();
  return uploaded.toSorted(inReadingOrder).map((finding, position) => {
    // The space is reserved for numbering repeats.
    const given = storable(finding.fingerprint ?? deriveFingerprint(finding)).replaceAll(' ', '_');
    const repeat = repeats.get(given) ?? 0;
    repeats.set(given, repeat + 1);
    return {
      fingerprint: repeat === 0 ? given : `${given} ${repeat}`,
      position,
      category: finding.category,
      severity: finding.severity,
      line: finding.line,
      column: finding.column,
      rule: storable(finding.rule),
      message: storable(finding.message),
      file: storable(finding.file),
      key: storable(finding.key),
      locale: storable(finding.locale),
      text: storable(finding.text),
      package: storable(finding.package),
    };
  });
}

/** Rules come out in the findings' order, so the ones with errors come first. */
export function countByRule(rows: FindingRow[]): RuleCount[] {
  const counts = new Map<string, RuleCount>();
  for (const { rule, category, severity } of rows) {
    const id = `${category} ${rule}`;
    const count = counts.get(id) ?? { rule, category, errors: 0, warnings: 0, infos: 0 };
    counts.set(id, count);
    count[`${severity}s`]++;
  }
  return [...counts.values()];
}
