import { createHash } from 'node:crypto';
import { MAX_REPORT_BYTES, MAX_REPORT_FINDINGS } from '@localens/engine/report';
import { reportUploadSchema } from '@localens/engine/report/schema';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { dashboardPath } from '../dashboardPath.ts';
import { AppError } from '../errors.ts';
import { parseInput, type ProjectRef } from '../fields.ts';
import type { ReadBody } from '../rest/readJsonBody.ts';
import { betterI18nReport, fromBetterI18n } from './betterI18n.ts';
import type { Upload } from './prepareFindings.ts';
import type { ReportSummary } from './reportSummary.ts';
import { storeReport } from './storeReport.ts';

type Source = ReportSummary['source'];

const DIALECTS: Record<Source, { listName: string; parse: (json: unknown) => Upload }> = {
  localens: { listName: 'findings', parse: (json) => parseInput(reportUploadSchema, json) },
  'better-i18n': {
    listName: 'diagnostics',
    parse: (json) => fromBetterI18n(parseInput(betterI18nReport, json)),
  },
};

/** Checked before the schema, which would first go through every one of them. */
function refuseTooManyFindings(json: unknown, listName: string): void {
  const list: unknown = Object(json)[listName];
  if (!Array.isArray(list) || list.length <= MAX_REPORT_FINDINGS) return;
  throw new AppError(
    'payload_too_large',
    `The report has ${list.length} findings, and the limit is ${MAX_REPORT_FINDINGS}. Turn off its noisiest rule, or report on a part of the project.`,
  );
}

interface UploadedReport {
  id: string;
  duplicate: boolean;
  /** The report's page in the dashboard. */
  path: string;
}

/** Takes a way to read the body, and not the body, so that nothing large is read for a caller without access. */
export async function uploadReport(
  context: Context,
  input: ProjectRef & { source: Source; readBody: ReadBody },
): Promise<UploadedReport> {
  const { organization, project } = await authorizeProject(context, input, 'report.upload');
  const { source } = input;
  const body = await input.readBody(MAX_REPORT_BYTES);
  refuseTooManyFindings(body.json, DIALECTS[source].listName);
  const upload = DIALECTS[source].parse(body.json);

  const uploadDigest = upload.runId
    ? createHash('sha256').update(`run ${upload.runId}`).digest('hex')
    : body.digest;
  const stored = await storeReport(context, { projectId: project.id, source, uploadDigest }, upload);
  return { ...stored, path: `${dashboardPath(organization.slug, project.slug)}/reports/${stored.id}` };
}
