import { and, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { findings } from '#db/schema/index.ts';
import type { Page } from '../fields.ts';
import type { StoredReport } from './findReport.ts';
import { type FindingFilter, type LinkedFinding, matching, withLink } from './queryFindings.ts';

/** More languages than an app has. */
const MOST_IN_A_ROW = 200;

export interface FoldedFinding extends LinkedFinding {
  /** The same fault of the same key in further languages. */
  others: Pick<LinkedFinding, 'fingerprint' | 'locale' | 'message' | 'file' | 'line' | 'url'>[];
  /** Also counts those that `others` has no room for. */
  otherCount: number;
}

export interface FoldedPage extends Page<FoldedFinding> {
  /** Of findings. */
  total: number;
  /** Of rows, which the cursor counts. */
  rows: number;
}

/** A page of rows, in which a key that is missing in fifty languages takes one. */
export async function foldFindings(
  db: Database,
  report: StoredReport,
  filter: FindingFilter,
  condition?: SQL,
): Promise<FoldedPage> {
  const matches = and(matching(report, filter), condition);
  const offset = Number(filter.cursor ?? 0);
  const { position, key } = findings;
  // In reading order a row's findings stand together, so it is a range of positions.
  const ranges = await db
    .select({
      first: sql<number>`min(${position})`,
      last: sql<number>`least(max(${position}), min(${position}) + ${MOST_IN_A_ROW - 1})`,
      count: sql<number>`count(*)::int`,
      rows: sql<number>`count(*) over ()::int`,
      total: sql<number>`sum(count(*)) over ()::int`,
    })
    .from(findings)
    .where(matches)
    .groupBy(
      findings.severity,
      findings.category,
      findings.rule,
      findings.package,
      key,
      sql`case when coalesce(${key}, '') = '' then ${position} end`,
    )
    .orderBy(sql`min(${position})`)
    .limit(filter.limit)
    .offset(offset);

  const positions = ranges.flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, step) => first + step),
  );
  const stored = await db
    .select()
    .from(findings)
    .where(and(matches, isAmong(position, positions)))
    .orderBy(position);
  const items = ranges.flatMap(({ first, last, count }): FoldedFinding[] => {
    const [head, ...rest] = stored
      .filter((found) => found.position >= first && found.position <= last)
      .map((found) => withLink(report, found));
    const others = rest.map(({ fingerprint, locale, message, file, line, url }) => ({
      fingerprint,
      locale,
      message,
      file,
      line,
      url,
    }));
    return head ? [{ ...head, others, otherCount: count - 1 }] : [];
  });

  const { rows = 0, total = 0 } = ranges[0] ?? {};
  const end = offset + ranges.length;
  return { items, total, rows, nextCursor: end < rows ? String(end) : null };
}
