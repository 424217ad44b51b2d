import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { MAX_REPORT_BYTES, MAX_REPORT_FINDINGS } from '@localens/engine/report';
import type { ReportUpload } from '@localens/engine/report/schema';
import * as z from 'zod/mini';
import { CliError } from '../CliError.ts';
import { counted, formatCount } from '../terminal/wording.ts';
import { ApiError } from './ApiError.ts';
import { type Client, requestWithRetries } from './request.ts';

const UPLOAD_TIMEOUT_MS = 180_000;
const MEBIBYTE = 1024 * 1024;
const SHRINK = 'Make the report smaller: turn off a noisy rule in the config, or use --skip-code.';

/** Stores a report, and returns the address of its page. */
export async function uploadReport(client: Client, project: string, report: ReportUpload): Promise<string> {
  const { length } = report.findings;
  if (length > MAX_REPORT_FINDINGS)
    throw tooLarge(counted(length, 'finding'), formatCount(MAX_REPORT_FINDINGS));

  // Every attempt sends these same bytes, so the server knows a repeat by its runId.
  const json = Buffer.from(JSON.stringify({ runId: randomUUID(), ...report }));
  if (json.length > MAX_REPORT_BYTES) {
    throw tooLarge(`${Math.ceil(json.length / MEBIBYTE)} MiB`, `${MAX_REPORT_BYTES / MEBIBYTE} MiB`);
  }

  const { url } = await requestWithRetries(
    client,
    {
      method: 'POST',
      path: `/api/v1/projects/${project}/reports`,
      headers: { 'content-encoding': 'gzip' },
      body: await promisify(gzip)(json),
      timeoutMs: UPLOAD_TIMEOUT_MS,
    },
    z.object({
      id: z.string(),
      url: z.string().check(z.refine((text) => isWebAddress(text, client.server))),
    }),
  ).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.status !== 413) throw error;
    throw new CliError(error.code, error.message, SHRINK);
  });
  return new URL(url, client.server).href;
}

function isWebAddress(text: string, base: string): boolean {
  return URL.canParse(text, base) && /^https?:$/.test(new URL(text, base).protocol);
}

function tooLarge(size: string, limit: string): CliError {
  return new CliError('report_too_large', `The report has ${size}, and a server accepts ${limit}.`, SHRINK);
}
