import { changes, keys, translations } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { dropSettledConflicts } from './conflicts.ts';
import { judgeWorkset } from './judgeWorkset.ts';
import { updateTallies } from './updateTallies.ts';
import type { Workset } from './Workset.ts';

/** Judges what changed, and writes it with its history. Call it once for a workset. */
export async function saveWorkset(workset: Workset): Promise<void> {
  const { db, preview } = workset.store;
  if (preview) {
    preview.saved = workset;
    return judgeWorkset(workset);
  }
  await writeRows(db, keys, [...workset.changedKeys.keys()], ['id']);
  await judgeWorkset(workset);

  const rows = Map.groupBy(workset.changedTranslations, ([, before]) => before === undefined);
  const [added = [], changed = []] = [true, false].map((isNew) => rows.get(isNew)?.map(([row]) => row));
  await writeRows(db, translations, added);
  await writeRows(db, translations, changed, ['keyId', 'languageId']);
  await writeRows(db, changes, workset.history);
  await updateTallies(workset);
  await dropSettledConflicts(workset.store, changed);
  workset.store.news.noteWorkset(workset);
}
