import type { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject } from '../openProject.ts';
import { printFailure } from '../reporters/failure.ts';
import { printOutcome } from '../reporters/printOutcome.ts';
import { renderReview } from '../reporters/translation/renderReview.ts';
import { emptyReview, requireReviewer, reviewParts } from '../review/reviewParts.ts';
import { createProgress } from '../terminal/progress.ts';
import { openParts } from '../translation/openParts.ts';
import type { ReviewOptions } from '../translation/options.ts';
import { Session } from '../translation/Session.ts';
import { stoppedEarly } from '../translation/stoppedEarly.ts';

export async function review(options: ReviewOptions, context: Context): Promise<ExitCode> {
  const { dryRun = false, verbose } = options;
  const project = await openProject(options.dir, context.cwd);
  const { parts, notes } = await openParts(project, options.locales, context);
  const session = new Session(project, options, context, createProgress(context.stderr));
  const outcome = emptyReview();

  let failure: CliError | undefined;
  try {
    if (!dryRun) for (const part of parts) await requireReviewer(part, session);
    await reviewParts(parts, session, outcome);
  } catch (error) {
    if (outcome.languages.every(({ reviewed }) => reviewed === 0)) throw error;
    failure = stoppedEarly(error);
  } finally {
    session.progress.clear();
    for (const { files } of parts) if (files?.written.size) await files.saveLock();
  }

  const error = failure && { code: failure.code, message: failure.message };
  printOutcome(
    {
      root: project.root,
      document: { schemaVersion: 1, dryRun, ...outcome, error },
      notes: [...notes, ...session.notes],
      render: (style, lines) => [
        ...renderReview(outcome, { ...style, verbose, dryRun }),
        ...(lines.length > 0 ? ['', ...lines] : []),
      ],
    },
    options,
    context,
  );
  if (!failure) return options.ci && outcome.failed.length > 0 ? EXIT.gateFailed : EXIT.done;
  printFailure(failure, context.stderr);
  return EXIT.couldNotRun;
}
