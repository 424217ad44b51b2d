import type { ReportUpload } from '@localens/engine/report/schema';
import { uploadReport } from './api/reports.ts';
import { connectRemote, type Destination } from './connection/connectRemote.ts';
import type { Context } from './context.ts';

/** Finds the server, the key and the project. `upload` returns the address of a report's page. */
export async function connectUploader(
  destination: Destination,
  context: Context,
): Promise<{ target: string; upload: (report: ReportUpload) => Promise<string> }> {
  const { client, project } = await connectRemote(destination, context, 'Uploading to');
  return { target: project, upload: (report) => uploadReport(client, project, report) };
}
