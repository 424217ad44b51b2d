import { and, eq, exists, notExists } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { findings } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { projectRef } from '../fields.ts';
import { requireFindings } from '../retention/requireFindings.ts';
import { findReport, reportIdField } from './findReport.ts';
import { type FoldedPage, foldFindings } from './foldFindings.ts';
import { findingFilter } from './queryFindings.ts';

export const listComparedFindingsInput = projectRef.extend({
  baseId: reportIdField,
  headId: reportIdField,
  change: z.enum(['new', 'fixed', 'unchanged']),
  ...findingFilter.shape,
});

export async function listComparedFindings(
  context: Context,
  input: z.infer<typeof listComparedFindingsInput>,
): Promise<FoldedPage> {
  const { db } = context;
  const access = await authorizeProject(context, input, 'project.read');
  const base = await findReport(db, access, input.baseId);
  const head = await findReport(db, access, input.headId);
  for (const report of [base, head]) requireFindings(report);
  const [shown, opposite] = input.change === 'fixed' ? [base, head] : [head, base];

  const twins = alias(findings, 'twins');
  const twin = db
    .select({ fingerprint: twins.fingerprint })
    .from(twins)
    .where(and(eq(twins.reportId, opposite.id), eq(twins.fingerprint, findings.fingerprint)));
  return foldFindings(db, shown, input, input.change === 'unchanged' ? exists(twin) : notExists(twin));
}
