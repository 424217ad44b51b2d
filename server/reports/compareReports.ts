import type { Category } from '@localens/engine/report';
import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { findings, reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, type ProjectAccess } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { branchField, projectRef } from '../fields.ts';
import { findReport, reportIdField } from './findReport.ts';
import { NEWEST_FIRST, reportSummary, type ReportSummary, summaryColumns } from './reportSummary.ts';

/** A report, or the newest one of a branch. */
const side = z.union([z.object({ id: reportIdField }), z.object({ branch: branchField })]);
export const compareReportsInput = projectRef.extend({ base: side, head: side });

interface Changes {
  new: number;
  fixed: number;
  unchanged: number;
}

interface Comparison {
  base: ReportSummary;
  head: ReportSummary;
  counts: Changes;
  rules: (Changes & { rule: string; category: Category })[];
}

async function resolveSide(
  db: Database,
  access: ProjectAccess,
  ref: z.infer<typeof side>,
): Promise<ReportSummary> {
  if ('id' in ref) return reportSummary.parse(await findReport(db, access, ref.id));
  const [newest] = await db
    .select(summaryColumns)
    .from(reports)
    .where(and(eq(reports.projectId, access.project.id), eq(reports.branch, ref.branch)))
    // Our own reports first: the findings of two tools do not line up.
    .orderBy(reports.source, ...NEWEST_FIRST)
    .limit(1);
  if (newest) return newest;
  throw new AppError(
    'no_report_on_branch',
    `The branch ${ref.branch} has no report. Run doctor --report on it.`,
  );
}

function countChanges(db: Database, baseId: string, headId: string): Promise<Comparison['rules']> {
  const { fingerprint, rule, category, reportId } = findings;
  const findingsOf = (id: string) =>
    db.select({ fingerprint, rule, category }).from(findings).where(eq(reportId, id));
  const base = findingsOf(baseId).as('base');
  const head = findingsOf(headId).as('head');
  return db
    .select({
      category: sql<Category>`coalesce(${head.category}, ${base.category})`,
      rule: sql<string>`coalesce(${head.rule}, ${base.rule})`,
      new: sql`count(*) filter (where ${base.fingerprint} is null)`.mapWith(Number),
      fixed: sql`count(*) filter (where ${head.fingerprint} is null)`.mapWith(Number),
      unchanged: sql`count(*) filter (where ${base.fingerprint} = ${head.fingerprint})`.mapWith(Number),
    })
    .from(base)
    .fullJoin(head, eq(base.fingerprint, head.fingerprint))
    .groupBy(sql`1, 2`)
    .orderBy(sql`1, 2`);
}

export async function compareReports(
  context: Context,
  input: z.infer<typeof compareReportsInput>,
): Promise<Comparison> {
  const access = await authorizeProject(context, input, 'project.read');
  const base = await resolveSide(context.db, access, input.base);
  const head = await resolveSide(context.db, access, input.head);
  // Where one side has lost its findings, only the scores can be compared.
  const rules =
    base.findingsPrunedAt || head.findingsPrunedAt ? [] : await countChanges(context.db, base.id, head.id);
  const sum = (change: keyof Changes): number => rules.reduce((total, rule) => total + rule[change], 0);
  return { base, head, counts: { new: sum('new'), fixed: sum('fixed'), unchanged: sum('unchanged') }, rules };
}
