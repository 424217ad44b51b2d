import { MAX_CHARACTERS_PER_REQUEST, MAX_ITEMS_PER_REQUEST } from '@localens/engine/translate/protocol';
import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { keys, machineRunStrings, translations } from '#db/schema/index.ts';
import type { Key, Translation } from '../../store/rows.ts';
import { mayReplace } from './mayReplace.ts';
import type { MachineRun } from './runSummary.ts';

export interface Pending {
  planned: typeof machineRunStrings.$inferSelect;
  key: Key;
  row: Translation | null | undefined;
}

/** The next strings of a run, which are all of one language and asked for in one way. */
export async function loadBatch(db: Database, run: MachineRun): Promise<Pending[]> {
  const { runId, languageId, isAgain, keyId, problems } = machineRunStrings;
  const next = await db
    .select({ planned: machineRunStrings, key: keys, row: translations })
    .from(machineRunStrings)
    .innerJoin(keys, eq(keys.id, keyId))
    .leftJoin(translations, and(eq(translations.keyId, keyId), eq(translations.languageId, languageId)))
    .where(and(eq(runId, run.id), isNull(problems)))
    .orderBy(languageId, isAgain, keyId)
    .limit(MAX_ITEMS_PER_REQUEST);
  const first = next[0]?.planned;
  let characters = 0;
  return next.filter(({ planned, key }) => {
    characters += key.source.length;
    const isAlike = planned.languageId === first?.languageId && planned.isAgain === first.isAgain;
    return planned === first || (isAlike && characters <= MAX_CHARACTERS_PER_REQUEST);
  });
}

/** Nobody has written, reviewed, confirmed or deleted it since the run was started. */
export function isStillWanted({ planned, key, row }: Pending, run: MachineRun): boolean {
  if (!row || key.deletedAt) return false;
  return row.version === planned.version && row.state === planned.state && mayReplace(row, run.replace);
}
