import { blocksSaving } from '@localens/engine/qa';
import type { BatchResult } from '@localens/engine/translate/protocol';
import { and, eq } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { machineRunStrings } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import { writeRows } from '#db/writeRows.ts';
import { findKeys } from '../../store/findKeys.ts';
import { projectChecker } from '../../store/projectChecker.ts';
import type { Language } from '../../store/rows.ts';
import { saveWorkset } from '../../store/saveWorkset.ts';
import type { Store } from '../../store/withStore.ts';
import { Workset } from '../../store/Workset.ts';
import { writeText } from '../../store/writeText.ts';
import { isStillWanted, type Pending } from './loadBatch.ts';
import { isMachineDraft } from './mayReplace.ts';
import type { MachineRun } from './runSummary.ts';

export interface Answered {
  language: Language;
  batch: Pending[];
  /** By key. One that was no longer wanted has none. */
  results: Map<number, BatchResult | undefined>;
}

type Counts = Pick<MachineRun, 'translated' | 'fromMemory' | 'skipped' | 'failed'>;

/** Writes the results for the strings that are still as the engine saw them, and gives the run's new counts. */
export async function saveBatch(
  store: Store,
  run: MachineRun,
  { language, batch, results }: Answered,
): Promise<Counts> {
  const ids = batch.map(({ key }) => key.id);
  const workset = await Workset.open(store, await findKeys(store, ids), language);
  const check = await projectChecker(store, [language]);
  const failures: Pending['planned'][] = [];
  let { translated, fromMemory, skipped } = run;

  for (const { planned, key: asSent } of batch) {
    const key = workset.keyOf(planned);
    const row = workset.find(key, language);
    const result = results.get(key.id);
    if (!result || !row || key.source !== asSent.source || !isStillWanted({ planned, key, row }, run)) {
      skipped++;
      continue;
    }
    const problems =
      'problems' in result
        ? result.problems
        : check(key, language, result.text)
            .filter((finding) => blocksSaving(finding, store.project.qaSettings))
            .map(({ message }) => message);
    if ('problems' in result || problems.length > 0) {
      failures.push({ ...planned, problems: problems.map((problem) => storable(problem) ?? '') });
      continue;
    }
    const engine = result.from === 'memory' ? 'memory' : run.engine;
    writeText(workset, { key, language, text: result.text, engine });
    // The new source gave the text that was there.
    if (row.outdatedFrom !== null && isMachineDraft(row)) {
      workset.update(row, { outdatedFrom: null, engine });
      workset.toJudge.add(row);
      workset.record(row, 'confirmed', null, engine);
    }
    translated++;
    if (engine === 'memory') fromMemory++;
  }

  await saveWorkset(workset);
  const { runId, languageId, keyId } = machineRunStrings;
  await store.db
    .delete(machineRunStrings)
    .where(and(eq(runId, run.id), eq(languageId, language.id), isAmong(keyId, ids)));
  await writeRows(store.db, machineRunStrings, failures);
  return { translated, fromMemory, skipped, failed: run.failed + failures.length };
}
