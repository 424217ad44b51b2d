import type { Config } from '@localens/engine';
import type { ReportUpload } from '@localens/engine/report/schema';
import { uploadReport } from './api/reports.ts';
import type { Client } from './api/request.ts';
import { type ConnectionOptions, requireConnection } from './connection/resolveConnection.ts';
import { namedProject, onlyReachableProject } from './connection/resolveProject.ts';
import type { Context } from './context.ts';
import type { Progress } from './terminal/progress.ts';
import { printStatus } from './terminal/status.ts';

interface Destination {
  config: Config;
  options: ConnectionOptions & { project?: string };
  progress: Progress;
}

/** Finds the server, the key and the project. `upload` returns the address of a report's page. */
export async function connectUploader(
  { config, options, progress }: Destination,
  { env, sleep, stderr }: Context,
): Promise<{ target: string; upload: (report: ReportUpload) => Promise<string> }> {
  const connection = await requireConnection(options, config, env);
  const label = `Uploading to ${connection.server}`;
  const client: Client = {
    ...connection,
    sleep,
    onRetry(error, waitMs) {
      progress.clear();
      printStatus(stderr, 'warning', `${error.message} Trying again in ${waitMs / 1000} s.`);
      progress.update(label);
    },
  };
  progress.update(label);
  const target = namedProject(options, config) ?? (await onlyReachableProject(client));
  return { target, upload: (report) => uploadReport(client, target, report) };
}
