import type { DoctorReport } from '@localens/engine/report';
import type { ProjectLayout } from '@localens/engine/report/schema';
import { CliError } from './CliError.ts';
import type { ConnectionOptions } from './connection/resolveConnection.ts';
import { connectUploader } from './connectUploader.ts';
import type { Context } from './context.ts';
import { gitContext } from './git/gitContext.ts';
import type { LocalProject } from './openProject.ts';
import { describeFailure, printFailure } from './reporters/failure.ts';
import type { Output } from './terminal/output.ts';
import { createProgress } from './terminal/progress.ts';
import { printStatus } from './terminal/status.ts';

interface Submission {
  report: DoctorReport;
  layout: ProjectLayout;
  project: LocalProject;
  options: ConnectionOptions & { project?: string };
  /** Where to print the report's address. */
  messages: Output;
}

/** Uploads a report and says how that went. It does not throw: a failure has no `url`. */
export async function submitReport(submission: Submission, context: Context): Promise<{ url?: string }> {
  const { report, layout, project, options, messages } = submission;
  const { env, stderr } = context;
  const progress = createProgress(stderr);
  messages.print('');

  try {
    const { target, upload } = await connectUploader({ config: project.config, options, progress }, context);
    const url = await upload({ ...report, layout, git: await gitContext(project.root, env) });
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
