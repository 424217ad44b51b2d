import { describeLayout } from '@localens/engine';
import type { RuleId } from '@localens/engine/report';
import type { ConnectionOptions } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { diagnose } from '../diagnose.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject, titleOf } from '../openProject.ts';
import { messagesOf, present, type ReportOptions, type Result } from '../reporters/present.ts';
import { renderDoctorReport } from '../reporters/terminal/doctorReport.ts';
import { verdictOf } from '../reporters/verdict.ts';

export interface DoctorOptions extends ConnectionOptions, ReportOptions {
  project?: string;
  threshold?: number;
  skipCode?: boolean;
  skipHealth?: boolean;
  skipSync?: boolean;
  since?: string;
  history?: number;
  report?: boolean;
  comment?: boolean;
}

/** `variant` is for a command that is the same with fewer rules. */
export async function doctor(
  options: DoctorOptions,
  context: Context,
  variant?: { command: string; only: readonly RuleId[] },
): Promise<ExitCode> {
  const { threshold, skipCode, skipHealth, verbose } = options;
  const command = variant?.command ?? 'doctor';
  const checking = { threshold, skipCode, skipHealth, only: variant?.only };
  const project = await openProject(options.dir, context.cwd);
  const { root } = project;
  if (options.history !== undefined) {
    const { scoreHistory } = await import('../history/scoreHistory.ts');
    return scoreHistory({ project, count: options.history, checking, options }, context);
  }

  // Before the check, so that a wrong ref costs no waiting.
  const base =
    options.since &&
    (await (await import('../since/findBase.ts')).findBase(options.since, root, context.env));
  const { report, notes: ownNotes, apps } = await diagnose(project, checking, context);
  const change = base
    ? await (
        await import('../since/compareWithBase.ts')
      ).compareWithBase({ report, project, base, options: checking }, context)
    : undefined;
  const comparison = change?.comparison;
  const maySync = !options.skipSync && !skipCode && !variant && (options.project ?? project.config.project);
  const sync = maySync
    ? await (await import('../sync/syncForDoctor.ts')).syncForDoctor(apps, project, options, context)
    : undefined;
  const notes = [...(change?.notes ?? []), ...(sync?.notes ?? []), ...ownNotes];
  const shown = { ...report, findings: (comparison ?? report).findings };
  const verdict = verdictOf(report, comparison?.since);

  const suggestUpload = !options.report && !options.ci && !variant && !comparison;
  const view = {
    command,
    title: titleOf(project, options),
    report,
    comparison,
    notes,
    sync: sync?.render,
    verbose,
    suggestUpload,
  };
  const render: Result['render'] = (style) => renderDoctorReport(view, style);
  const document = { ...(change?.marked ?? report), ...(sync?.field && { sync: sync.field }) };
  // The result is out before the upload starts, so nothing that goes wrong there can hide it.
  await present({ command, root, document, shown, notes, render }, options, context);

  const messages = messagesOf(options, context);
  const upload = options.report
    ? await (
        await import('../submitReport.ts')
      ).submitReport(
        { report, layout: describeLayout(apps, project.file), project, options, messages },
        context,
      )
    : undefined;
  if (options.ci) {
    const { summarize } = await import('../reporters/github/githubReporter.ts');
    await summarize(
      { command, verdict, shown, report, since: comparison?.since, url: upload?.url },
      root,
      context,
    );
  }
  if (options.comment) {
    const { postComment } = await import('../comment/postComment.ts');
    await postComment({ root, report, comparison, url: upload?.url, messages }, context);
  }

  if (options.ci && !verdict.passed) return EXIT.gateFailed;
  return upload && !upload.url ? EXIT.couldNotRun : EXIT.done;
}
