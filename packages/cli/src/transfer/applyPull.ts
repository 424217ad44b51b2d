import type { FileSource } from '@localens/engine';
import { identityOf, type TextChange } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';
import { planWrites, type WritePlan } from '@localens/engine/strings/write';
import type { Bases } from './Bases.ts';
import { nameKeys } from './nameTexts.ts';
import { pathsReadBy } from './pathsReadBy.ts';
import type { PullPlan } from './planPull.ts';
import type { PullOutcome } from './results.ts';
import { checkFiles, writePlannedFile } from './writeFiles.ts';

const CHANGES_KEPT = 100;

interface Pull {
  root: string;
  /** The files as they were read. */
  disk: FileSource;
  /** The same, with the first files of `--output`. */
  source: FileSource;
  firstFiles: WritePlan['files'];
  app: AppStrings;
  plan: PullPlan;
  bases: Bases;
}

/** Writes the plan's edits, and notes in `bases` what the files then agree on with the server. */
export async function applyPull(
  { root, disk, source, firstFiles, app, plan, bases }: Pull,
  { dryRun, prune }: { dryRun: boolean; prune: boolean },
): Promise<Pick<PullOutcome, 'added' | 'changed' | 'removed' | 'files' | 'changes' | 'refused'>> {
  const edits = new Map([...plan.writes, ...(prune ? plan.removals : [])].map((edit) => [idOf(edit), edit]));
  const changes = Array.from(edits.values(), ({ namespace, path, locale, after, isJson }) => ({
    namespace,
    path,
    locale,
    text: after,
    isJson,
  }));
  const planned = await planWrites(source, app.opened, changes);
  const targets = [...firstFiles, ...planned.files];
  await checkFiles(targets, { root, source: disk, known: pathsReadBy(app) });

  if (!dryRun) for (const file of targets) await writePlannedFile(root, file);

  const written = new Set(planned.files.map(({ path }) => path));
  for (const file of app.opened.catalog.files) if (written.has(file.path)) bases.overwrite(file);
  for (const { change } of planned.refused) edits.delete(idOf(change));
  const made = [...edits.values()];
  for (const { key, texts } of plan.agreed) bases.agree(key, texts);
  for (const edit of made) bases.agree(edit, [[edit.locale, edit.after]]);

  const added = made.filter(({ before }) => before === null).length;
  const removed = made.filter(({ after }) => after === null).length;
  const first = made.slice(0, CHANGES_KEPT);
  return {
    added: firstFiles.reduce((sum, file) => sum + file.changes, added),
    changed: made.length - added - removed,
    removed,
    files: targets.map(({ path, isNew, changes: count }) => ({ path, isNew, changes: count })),
    changes: nameKeys(
      app,
      first.map(({ namespace, path, locale, before, after }) => ({ namespace, path, locale, before, after })),
    ),
    refused: nameKeys(
      app,
      planned.refused.map(({ change: { namespace, path, locale }, reason }) => ({
        namespace,
        path,
        locale,
        reason,
      })),
    ),
  };
}

function idOf(text: Omit<TextChange, 'text'>): string {
  return identityOf(text) + text.locale;
}
