import { emptyReview, requireReviewer, reviewParts } from '../review/reviewParts.ts';
import { keepReplaced } from '../transfer/keepReplaced.ts';
import { namedEngine } from './engines/chooseTranslator.ts';
import { assignTasks, doJobs, estimateJobs, type Job } from './jobs.ts';
import { findStrays } from './messages/findStrays.ts';
import { planMessages } from './messages/planMessages.ts';
import type { Part } from './openParts.ts';
import { planDocuments } from './planDocuments.ts';
import type { RunOutcome } from './RunOutcome.ts';
import type { Session } from './Session.ts';

/** Fills in the outcome as it goes, so that one that stops early still tells what was done. */
export async function translateParts(
  parts: readonly Part[],
  session: Session,
  outcome: RunOutcome,
): Promise<void> {
  const { options, context } = session;
  const jobs: Job[] = [];
  for (const part of parts) {
    const tasks = await (part.files
      ? planMessages(part, part.files, session, outcome)
      : planDocuments(part, session, outcome));
    jobs.push(...(await assignTasks(part, tasks, session)));
  }
  const isBusy = (part: Part): boolean =>
    jobs.some(({ task }) => task.part === part && task.items.length + task.reused > 0);
  const reviewed = parts.filter((part) => isBusy(part) && wantsReview(part, session));
  if (!options.dryRun) for (const part of reviewed) await requireReviewer(part, session);

  outcome.languages = jobs.map(({ row }) => row);
  const strays = parts.flatMap(({ files, locales }) =>
    files ? { files, removals: findStrays(files.app, locales) } : [],
  );
  outcome.strays = strays.reduce((sum, { removals }) => sum + removals.length, 0);
  if (options.dryRun) {
    if (reviewed.length > 0)
      session.notice('The review comes on top: up to 3 credits for each word of a text that it polishes.');
    return estimateJobs(jobs, session);
  }

  const replaced = jobs.flatMap(({ task }) => task.replaced);
  if (replaced.length > 0) outcome.backup = await keepReplaced(replaced, context.env);
  try {
    for (const { files, removals } of options.prune ? strays : [])
      outcome.pruned += await files.remove(removals);
    outcome.strays -= outcome.pruned;
    await doJobs(jobs, session, outcome);
    if (reviewed.length === 0) return;
    outcome.review = emptyReview();
    const documents = new Set(outcome.files);
    await reviewParts(reviewed, session, outcome.review, { documents });
  } finally {
    for (const { files } of strays) {
      await files.saveLock();
      outcome.files.push(...files.written.keys());
    }
  }
}

function wantsReview(part: Part, session: Session): boolean {
  if (session.options.review !== undefined || !part.config.aiReviewer) return session.options.review === true;
  const isPseudo = namedEngine(part, session) === 'pseudo';
  if (isPseudo) session.notice('Pseudo text is not reviewed, unless you add --review.');
  return !isPseudo;
}
