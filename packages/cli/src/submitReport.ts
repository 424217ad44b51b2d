import type { DoctorReport } from '@localens/engine/report';
import { uploadReport } from './api/reports.ts';
import type { Client } from './api/request.ts';
import { CliError } from './CliError.ts';
import { type ConnectionOptions, requireConnection } from './connection/resolveConnection.ts';
import { namedProject, onlyReachableProject } from './connection/resolveProject.ts';
import type { Context } from './context.ts';
import { gitContext } from './git/gitContext.ts';
import type { LocalProject } from './openProject.ts';
import { describeFailure, printFailure } from './reporters/failure.ts';
import type { Output } from './terminal/output.ts';
import { createProgress } from './terminal/progress.ts';
import { printStatus } from './terminal/status.ts';

interface Submission {
  report: DoctorReport;
  project: LocalProject;
  options: ConnectionOptions & { project?: string };
  /** Where to print the report's address. */
  messages: Output;
}

/** Uploads a report and says how that went. It does not throw: a failure has no `url`. */
export async function submitReport(submission: Submission, context: Context): Promise<{ url?: string }> {
  const { report, project, options, messages } = submission;
  const { env, sleep, stderr } = context;
  const progress = createProgress(stderr);
  messages.print('');

  try {
    const connection = await requireConnection(options, project.config, env);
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
    const target = namedProject(options, project.config) ?? (await onlyReachableProject(client));
    const url = await uploadReport(client, target, { ...report, git: await gitContext(project.root, env) });
    progress.clear();
    printStatus(messages, 'success', `Report saved to ${target}: ${url}`);
    return { url };
  } catch (error) {
    progress.clear();
    const { code, message, remedy } = describeFailure(error);
    printFailure(new CliError(code, `The report was not uploaded. ${message}`, remedy), stderr);
    return {};
  }
}
