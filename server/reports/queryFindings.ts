import { CATEGORIES, SEVERITIES } from '@localens/engine/report';
import { and, eq, ilike, or, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { containing } from '#db/conditions.ts';
import { findings } from '#db/schema/index.ts';
import { lineField, type Page, pageSizeField, searchField } from '../fields.ts';
import { lineUrl } from '../repositories/repositoryLinks.ts';
import type { StoredReport } from './findReport.ts';

export const findingFilter = z.object({
  category: z.enum(CATEGORIES).optional(),
  rule: lineField(100).optional(),
  severity: z.enum(SEVERITIES).optional(),
  locale: lineField(100).optional(),
  package: lineField(2000).optional(),
  search: searchField
    .optional()
    .describe('Text to find in the key, file, message or hardcoded string, in any case.'),
  // A report never changes, so an offset is a stable cursor, and lets a page be opened by its number.
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, 'Pass the nextCursor of the page before.')
    .nullish(),
  limit: pageSizeField(50),
});
export type FindingFilter = z.infer<typeof findingFilter>;

export const linkedFinding = z.object({
  fingerprint: z.string(),
  rule: z.string(),
  category: z.enum(CATEGORIES),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  file: z.string(),
  line: z.int(),
  column: z.int(),
  key: z.string().nullable(),
  locale: z.string().nullable(),
  text: z.string().nullable(),
  package: z.string().nullable(),
  url: z.string().nullable().describe('The line in the repository, where the remote is known.'),
});
export type LinkedFinding = z.infer<typeof linkedFinding>;

export interface FindingPage extends Page<LinkedFinding> {
  total: number;
}

function contains(search: string): SQL | undefined {
  const pattern = containing(search);
  return or(
    ...[findings.key, findings.file, findings.message, findings.text].map((column) => ilike(column, pattern)),
  );
}

/** For a report that the caller was already allowed to read. */
export function matching(report: StoredReport, filter: FindingFilter): SQL | undefined {
  return and(
    eq(findings.reportId, report.id),
    filter.category && eq(findings.category, filter.category),
    filter.severity && eq(findings.severity, filter.severity),
    filter.rule ? eq(findings.rule, filter.rule) : undefined,
    filter.locale ? eq(findings.locale, filter.locale) : undefined,
    filter.package ? eq(findings.package, filter.package) : undefined,
    filter.search ? contains(filter.search) : undefined,
  );
}

export function withLink(report: StoredReport, stored: typeof findings.$inferSelect): LinkedFinding {
  return linkedFinding.parse({ ...stored, url: lineUrl(report, stored.file, stored.line) });
}

export async function queryFindings(
  db: Database,
  report: StoredReport,
  filter: FindingFilter,
): Promise<FindingPage> {
  const matches = matching(report, filter);
  const offset = Number(filter.cursor ?? 0);
  const [rows, total] = await Promise.all([
    db.select().from(findings).where(matches).orderBy(findings.position).limit(filter.limit).offset(offset),
    db.$count(findings, matches),
  ]);
  const end = offset + rows.length;
  return {
    items: rows.map((row) => withLink(report, row)),
    total,
    nextCursor: end < total ? String(end) : null,
  };
}
