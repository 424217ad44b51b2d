import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { compareReports, compareReportsInput } from './compareReports.ts';
import { reportRef } from './findReport.ts';
import { getReport } from './getReport.ts';
import { getTrend, getTrendInput } from './getTrend.ts';
import { listBranches } from './listBranches.ts';
import { listComparedFindings, listComparedFindingsInput } from './listComparedFindings.ts';
import { listFindingsInput, listFoldedFindings } from './listFindings.ts';
import { listReports, listReportsInput } from './listReports.ts';

export const reportsRouter = router({
  list: procedure.input(listReportsInput).query(({ ctx, input }) => listReports(ctx, input)),
  branches: procedure.input(projectRef).query(({ ctx, input }) => listBranches(ctx, input)),
  trend: procedure.input(getTrendInput).query(({ ctx, input }) => getTrend(ctx, input)),
  get: procedure.input(reportRef).query(({ ctx, input }) => getReport(ctx, input)),
  findings: procedure.input(listFindingsInput).query(({ ctx, input }) => listFoldedFindings(ctx, input)),
  compare: procedure.input(compareReportsInput).query(({ ctx, input }) => compareReports(ctx, input)),
  comparedFindings: procedure
    .input(listComparedFindingsInput)
    .query(({ ctx, input }) => listComparedFindings(ctx, input)),
});
