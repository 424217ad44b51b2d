import { createHash } from 'node:crypto';
import type { DoctorOptions } from '@localens/engine';
import { askGit, checkPastVersion, openRepository, withCommitSource } from '@localens/engine/history';
import type { DoctorReport } from '@localens/engine/report';
import { CliError } from '../CliError.ts';
import type { ConnectionOptions } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { gitContext } from '../git/gitContext.ts';
import { type LocalProject, titleOf } from '../openProject.ts';
import { describeFailure } from '../reporters/failure.ts';
import { printJson } from '../reporters/json.ts';
import { messagesOf, type ReportOptions } from '../reporters/present.ts';
import { header, stack } from '../reporters/terminal/frame.ts';
import { historyHeading, historyRow } from '../reporters/terminal/historyTable.ts';
import { createProgress, type Progress } from '../terminal/progress.ts';
import { printStatus } from '../terminal/status.ts';
import { counted } from '../terminal/wording.ts';
import { chooseCommits, type Commit } from './chooseCommits.ts';

interface Request {
  project: LocalProject;
  count: number;
  checking: DoctorOptions;
  options: ReportOptions & ConnectionOptions & { project?: string; report?: boolean };
}

/** All that is kept of a report, so that memory does not grow with the number of commits. */
interface Point extends Pick<DoctorReport, 'score' | 'summary'> {
  commit: string;
  createdAt: string;
  url?: string;
}

interface Skipped {
  commit: string;
  reason: string;
}

type Upload = (commit: Commit, report: DoctorReport) => Promise<string>;

/** Scores past commits one at a time, straight from git's objects. */
export async function scoreHistory(request: Request, context: Context): Promise<ExitCode> {
  const { project, count, checking, options } = request;
  const { stdout, stderr, env } = context;
  const { format = 'text' } = options;
  if (format === 'sarif')
    throw new CliError('invalid_format', '--history has no SARIF.', 'Use text or json.');

  const repository = await openRepository({ folder: project.root, env });

  async function scoreCommit(commit: Commit, upload: Upload | undefined): Promise<Point | Skipped> {
    const skip = ({ code, message }: CliError): Skipped => ({
      commit: commit.id,
      reason: code === 'no-locale-files' ? 'It has no locale files.' : message,
    });
    const report = await withCommitSource(repository, commit.id, (source) =>
      checkPastVersion(source, { ...checking, config: project.config }),
    ).catch(describeFailure);
    if (report instanceof CliError) return skip(report);
    const url = await upload?.(commit, report).catch(unlessTooLarge);
    if (url instanceof CliError) return skip(url);
    return { commit: commit.id, createdAt: commit.date, score: report.score, summary: report.summary, url };
  }

  const progress = createProgress(stderr);
  const history: Point[] = [];
  const skipped: Skipped[] = [];
  try {
    const upload = options.report ? await connect(request, progress, context) : undefined;
    progress.update('Choosing commits');
    const commits = await chooseCommits(repository, project.config, count);
    progress.clear();
    if (format === 'text') {
      const title = header('doctor', titleOf(project, options), [describeSpan(commits)], {
        ...stdout,
        folder: '',
      });
      stdout.print(stack([title, [historyHeading(stdout)]]));
    }

    for (const [done, commit] of commits.entries()) {
      // In a log, the table's rows are progress enough.
      if (stderr.isTerminal || format !== 'text')
        progress.update(`Checking ${commit.id.slice(0, 7)}`, { done: done + 1, total: commits.length });
      const outcome = await scoreCommit(commit, upload);
      progress.clear();
      if ('reason' in outcome) {
        skipped.push(outcome);
        printStatus(
          stderr,
          'warning',
          `Skipped ${commit.id.slice(0, 7)} of ${commit.date.slice(0, 10)}. ${outcome.reason}`,
        );
      } else {
        history.push(outcome);
        if (format === 'text') stdout.print(historyRow(commit, outcome, stdout));
      }
    }
  } finally {
    progress.clear();
  }

  const newest = history.at(-1);
  if (!newest) throw new CliError('no_history', 'None of the commits could be checked.');
  if (format === 'json') printJson({ schemaVersion: 1, history, skipped }, stdout);

  const messages = messagesOf(options, context);
  messages.print('');
  if ((await askGit(['rev-parse', '--is-shallow-repository'], repository)).output?.trim() === 'true')
    printStatus(
      messages,
      'warning',
      'This clone is shallow. Run `git fetch --unshallow` to reach older commits.',
    );
  if (newest.url)
    printStatus(messages, 'success', `${counted(history.length, 'report')} saved. The newest: ${newest.url}`);
  else printStatus(messages, 'next', 'Add --report to chart these scores on your Localens server.');
  return options.ci && !newest.score.passed ? EXIT.gateFailed : EXIT.done;
}

async function connect({ project, options }: Request, progress: Progress, context: Context): Promise<Upload> {
  const { connectUploader } = await import('../connectUploader.ts');
  const { upload } = await connectUploader({ config: project.config, options, progress }, context);
  const git = await gitContext(project.root, context.env);
  const folder = createHash('sha256')
    .update(git?.directory ?? '')
    .digest('hex')
    .slice(0, 16);
  // The server stores one report for each run id, so a second run adds only the commits that are new.
  return ({ id, date }, report) =>
    upload({
      ...report,
      runId: `history-${id}-${folder}`,
      createdAt: date,
      git: { ...git, commit: id, pullRequest: undefined },
    });
}

/** Any other failure would meet the following commits too. */
function unlessTooLarge(error: unknown): CliError {
  const failure = describeFailure(error);
  if (failure.code === 'report_too_large') return failure;
  const remedy = [failure.remedy, 'Running this again makes no duplicates.'].filter(Boolean).join('\n');
  throw new CliError(failure.code, `A report was not uploaded. ${failure.message}`, remedy);
}

function describeSpan(commits: readonly Commit[]): string {
  const days = new Set([commits[0], commits.at(-1)].map((commit) => commit?.date.slice(0, 10)));
  return `${counted(commits.length, 'commit')} · ${[...days].join(' to ')}`;
}
