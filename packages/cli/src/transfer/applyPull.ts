import type { FileSource } from '@localens/engine';
import { identityOf, type TextChange } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';
import { planWrites } from '@localens/engine/strings/write';
import type { Bases } from './Bases.ts';
import { nameKeys } from './nameTexts.ts';
import type { PlannedEdit, PullPlan } from './planPull.ts';
import type { PullOutcome } from './results.ts';
import { checkFiles, writePlannedFile } from './writeFiles.ts';

const CHANGES_KEPT = 100;

interface Pull {
  root: string;
  /** The files as they were read. */
  disk: FileSource;
  /** The same, with the blank files that `--output` starts from. */
  source: FileSource;
  app: AppStrings;
  plan: PullPlan;
  bases: Bases;
}

/** Writes the plan's edits, and notes in `bases` what the files then agree on with the server. */
export async function applyPull(
  { root, disk, source, app, plan, bases }: Pull,
  { dryRun, prune }: { dryRun: boolean; prune: boolean },
): Promise<Pick<PullOutcome, 'files' | 'changes' | 'refused'>> {
  const edits = new Map([...plan.writes, ...(prune ? plan.removals : [])].map((edit) => [idOf(edit), edit]));
  const changes = Array.from(edits.values(), ({ namespace, path, locale, after, isJson }) => ({
    namespace,
    path,
    locale,
    text: after,
    isJson,
  }));
  const planned = await planWrites(source, app.opened, changes);
  await checkFiles(planned.files, {
    root,
    source: disk,
    known: app.opened.catalog.files.flatMap(({ path, imports }) => [path, ...(imports?.keys() ?? [])]),
  });

  for (const { key, texts } of plan.agreed) bases.agree(key, texts);
  const files: PullOutcome['files'] = [];
  const written: PlannedEdit[][] = [];
  for (const file of planned.files) {
    const own = file.changes.flatMap((change) => edits.get(idOf(change)) ?? []);
    const [existing] = await disk.read([file.path]);
    if (!dryRun) await writePlannedFile(root, file);
    for (const edit of own) bases.agree(edit, [[edit.locale, edit.after]]);
    const added = own.filter(({ before }) => before === null).length;
    const removed = own.filter(({ after }) => after === null).length;
    files.push({ path: file.path, isNew: !existing, added, changed: own.length - added - removed, removed });
    written.push(own);
  }

  const first = written.flat().slice(0, CHANGES_KEPT);
  return {
    files,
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
