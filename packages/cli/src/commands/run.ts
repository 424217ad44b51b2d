import type { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject } from '../openProject.ts';
import { printFailure } from '../reporters/failure.ts';
import { printOutcome } from '../reporters/printOutcome.ts';
import { renderRun } from '../reporters/translation/renderRun.ts';
import { createProgress } from '../terminal/progress.ts';
import { openParts } from '../translation/openParts.ts';
import type { RunOptions } from '../translation/options.ts';
import type { RunOutcome } from '../translation/RunOutcome.ts';
import { Session } from '../translation/Session.ts';
import { stoppedEarly } from '../translation/stoppedEarly.ts';
import { translateParts } from '../translation/translateParts.ts';

export async function run(options: RunOptions, context: Context): Promise<ExitCode> {
  const { dryRun = false, verbose } = options;
  const project = await openProject(options.dir, context.cwd);
  const { parts, notes } = await openParts(project, options.locales, context);
  const session = new Session(project, options, context, createProgress(context.stderr));
  const outcome: RunOutcome = {
    schemaVersion: 1,
    dryRun,
    languages: [],
    failed: [],
    outdated: [],
    strays: 0,
    pruned: 0,
    files: [],
  };

  let failure: CliError | undefined;
  try {
    await translateParts(parts, session, outcome);
  } catch (error) {
    if (outcome.files.length === 0) throw error;
    failure = stoppedEarly(error);
    outcome.error = { code: failure.code, message: failure.message };
  } finally {
    session.progress.clear();
  }

  printOutcome(
    {
      root: project.root,
      document: outcome,
      notes: [...notes, ...session.notes],
      render: (style, lines) => renderRun(outcome, { ...style, verbose }, lines),
    },
    options,
    context,
  );
  if (!failure) return options.ci && isAnythingLeft(outcome) ? EXIT.gateFailed : EXIT.done;
  printFailure(failure, context.stderr);
  return EXIT.couldNotRun;
}

function isAnythingLeft({ dryRun, languages, failed, outdated, review }: RunOutcome): boolean {
  const isUndone = languages.some(
    ({ strings, translated, reused }) => translated < strings || (dryRun && reused > 0),
  );
  return isUndone || failed.length + outdated.length + (review?.failed.length ?? 0) > 0;
}
