import { reportUploadSchema } from '@localens/engine/report/schema';
import { z } from 'zod';
import { requireKnownActor } from '../access/actor.ts';
import { originFor } from '../access/origins.ts';
import { AppError } from '../errors.ts';
import { parseInput, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { betterI18nReport } from './betterI18n.ts';
import { reportRef } from './findReport.ts';
import { getReport, reportDetail } from './getReport.ts';
import { listFindings, listFindingsInput } from './listFindings.ts';
import { listReports, listReportsInput } from './listReports.ts';
import { linkedFinding } from './queryFindings.ts';
import { reportSummary } from './reportSummary.ts';
import { uploadReport } from './uploadReport.ts';

const REPORTS = `${PROJECT_PATH}/reports`;

export const reportRoutes = [
  defineRoute({
    method: 'POST',
    path: REPORTS,
    summary: 'Upload a report',
    parameters: projectRef,
    body: reportUploadSchema,
    response: z.object({ id: z.string(), url: z.string(), duplicate: z.boolean() }),
    status: 201,
    isRepeat: ({ duplicate }) => duplicate,
    handle: async (context, { parameters, headers, readBody }) => {
      const { id, duplicate, path } = await uploadReport(context, {
        ...parameters,
        source: 'localens',
        readBody,
      });
      return { id, duplicate, url: originFor(context.config, headers) + path };
    },
  }),
  defineRoute({
    method: 'GET',
    path: REPORTS,
    summary: 'List reports, newest first',
    parameters: listReportsInput,
    response: pageOf(reportSummary),
    handle: (context, { parameters }) => listReports(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${REPORTS}/{id}`,
    summary: 'Get a report, with its counts per rule and language',
    parameters: reportRef,
    response: reportDetail,
    handle: (context, { parameters }) => getReport(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${REPORTS}/{id}/findings`,
    summary: "List a report's findings, worst first",
    parameters: listFindingsInput,
    response: pageOf(linkedFinding).extend({ total: z.int() }),
    handle: (context, { parameters }) => listFindings(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: '/api/doctor/report',
    summary: "Upload a report from Better i18n's CLI, for the project in the X-Doctor-Project header",
    parameters: z.object({}),
    body: betterI18nReport,
    response: z.object({ reportId: z.string(), url: z.string() }),
    handle: async (context, { headers, readBody }) => {
      requireKnownActor(context);
      const [organization, project] = headers.get('x-doctor-project')?.split('/') ?? [];
      if (!project)
        throw new AppError(
          'invalid_input',
          'Name the project in the X-Doctor-Project header, as org/project.',
        );
      const ref = parseInput(projectRef, { organization, project });
      const { id, path } = await uploadReport(context, { ...ref, source: 'better-i18n', readBody });
      return { reportId: id, url: originFor(context.config, headers) + path };
    },
  }),
];
