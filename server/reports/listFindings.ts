import type { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { requireFindings } from '../retention/requireFindings.ts';
import { findReport, reportRef } from './findReport.ts';
import { findingFilter, type FindingPage, queryFindings } from './queryFindings.ts';

export const listFindingsInput = reportRef.extend(findingFilter.shape);

export async function listFindings(
  context: Context,
  input: z.infer<typeof listFindingsInput>,
): Promise<FindingPage> {
  const access = await authorizeProject(context, input, 'project.read');
  const report = await findReport(context.db, access, input.id);
  requireFindings(report);
  return queryFindings(context.db, report, input);
}
