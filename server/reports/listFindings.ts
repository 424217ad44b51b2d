import type { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { requireFindings } from '../retention/requireFindings.ts';
import { findReport, reportRef, type StoredReport } from './findReport.ts';
import { type FoldedPage, foldFindings } from './foldFindings.ts';
import { findingFilter, type FindingPage, queryFindings } from './queryFindings.ts';

export const listFindingsInput = reportRef.extend(findingFilter.shape);
type Input = z.infer<typeof listFindingsInput>;

async function openReport(context: Context, input: Input): Promise<StoredReport> {
  const access = await authorizeProject(context, input, 'project.read');
  const report = await findReport(context.db, access, input.id);
  requireFindings(report);
  return report;
}

export async function listFindings(context: Context, input: Input): Promise<FindingPage> {
  return queryFindings(context.db, await openReport(context, input), input);
}

export async function listFoldedFindings(context: Context, input: Input): Promise<FoldedPage> {
  return foldFindings(context.db, await openReport(context, input), input);
}
