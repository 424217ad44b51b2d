import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { projectRef, serialField } from '../fields.ts';
import { findKeys } from '../store/findKeys.ts';
import type { Key, Origin } from '../store/rows.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { setDeleted } from '../store/setDeleted.ts';
import { authorOf, withStore } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';

export const keyIdsField = z.array(serialField).min(1).max(10_000);
export const keysRef = projectRef.extend({ keyIds: keyIdsField });
export const setCriticalInput = keysRef.extend({ isCritical: z.boolean() });

type KeysRef = z.infer<typeof keysRef>;
type Outcome = Promise<{ changed: number }>;

/** Bounds the translations in memory, whatever the number of languages. */
const KEYS_AT_ONCE = 500;

async function changeEach(
  context: Context,
  input: KeysRef,
  change: (workset: Workset, key: Key) => boolean,
  { origin, action }: { origin?: Origin; action?: `content.keys_${'deleted' | 'pruned' | 'restored'}` } = {},
): Outcome {
  const { project } = await authorizeProject(context, input, 'key.manage');
  return withStore(context, { projectId: project.id, author: authorOf(context, origin) }, async (store) => {
    let changed = 0;
    for (let start = 0; start < input.keyIds.length; start += KEYS_AT_ONCE) {
      const found = await findKeys(store, input.keyIds.slice(start, start + KEYS_AT_ONCE));
      const workset = await Workset.open(store, found);
      changed += found.filter((key) => change(workset, key)).length;
      await saveWorkset(workset);
    }
    if (action && changed > 0)
      await recordAudit(store.db, context.actor, inProject(project), { action, count: changed });
    return { changed };
  });
}

/** Their translations, history and comments stay, so that they can be restored. */
export function deleteKeys(context: Context, input: KeysRef, origin?: Origin): Outcome {
  const action = origin === 'push' ? 'content.keys_pruned' : 'content.keys_deleted';
  return changeEach(context, input, (workset, key) => setDeleted(workset, key, true), { origin, action });
}

export function restoreKeys(context: Context, input: KeysRef): Outcome {
  return changeEach(context, input, (workset, key) => setDeleted(workset, key, false), {
    action: 'content.keys_restored',
  });
}

/** A translation of a key that becomes critical stays approved only if two people approved it. */
export function setCritical(context: Context, input: z.infer<typeof setCriticalInput>): Outcome {
  const { isCritical } = input;
  return changeEach(context, input, (workset, named) => {
    if (named.isCritical === isCritical) return false;
    for (const key of [named, ...workset.borrowersOf(named)]) {
      workset.updateKey(key, { isCritical });
      workset.record(key, isCritical ? 'marked-critical' : 'unmarked-critical');
      for (const row of workset.translationsOf(key)) {
        if (row.approverIds.length === 1)
          workset.update(row, { state: isCritical ? 'reviewed' : 'approved' });
      }
    }
    return true;
  });
}
