import { and, eq, inArray, ne, notExists, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Database } from '#db/client.ts';
import { findings } from '#db/schema/index.ts';
import { shorten } from '../shorten.ts';
import { EXAMPLES, MAX_NAME_LENGTH, type ReportFacts } from './Alert.ts';

/** Errors and warnings, worst first. With a base, only those that it lacks. */
async function findWorst(
  db: Database,
  reportId: string,
  baseId?: string,
): Promise<{ total: number; worst: ReportFacts['findings'] }> {
  const { rule, severity, message, file, line, key, locale, fingerprint, position } = findings;
  const twins = alias(findings, 'twins');
  const twinIn = (id: string) =>
    db
      .select({ fingerprint: twins.fingerprint })
      .from(twins)
      .where(and(eq(twins.reportId, id), eq(twins.fingerprint, fingerprint)));
  const isWanted = and(
    eq(findings.reportId, reportId),
    ne(severity, 'info'),
    baseId ? notExists(twinIn(baseId)) : undefined,
  );
  // Only the narrow columns are counted and sorted.
  const first = await db
    .select({ fingerprint, total: sql`count(*) over ()`.mapWith(Number) })
    .from(findings)
    .where(isWanted)
    .orderBy(position)
    .limit(EXAMPLES);
  const rows = await db
    .select({ rule, severity, message, file, line, key, locale })
    .from(findings)
    .where(
      and(
        eq(findings.reportId, reportId),
        inArray(
          fingerprint,
          first.map((it) => it.fingerprint),
        ),
      ),
    )
    .orderBy(position);
  const worst = rows.map((row) => ({
    ...row,
    rule: shorten(row.rule, 60),
    message: shorten(row.message, 300),
    file: shorten(row.file, MAX_NAME_LENGTH),
    key: row.key && shorten(row.key, MAX_NAME_LENGTH),
    locale: row.locale && shorten(row.locale, 40),
  }));
  return { total: first[0]?.total ?? 0, worst };
}

/** What an alert quotes: the worst of the new findings, or of all if none is new. */
export async function describeFindings(
  db: Database,
  reportId: string,
  previousId: string | undefined,
): Promise<Pick<ReportFacts, 'newFindings' | 'findings'>> {
  const { total, worst } = await findWorst(db, reportId, previousId);
  const hasOnlyOld = total === 0 && previousId !== undefined;
  return { newFindings: total, findings: hasOnlyOld ? (await findWorst(db, reportId)).worst : worst };
}
