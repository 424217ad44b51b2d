import { and, gt, inArray, max } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { changes } from '#db/schema/index.ts';
import type { Translation } from '../store/rows.ts';
import type { Workset } from '../store/Workset.ts';

type Row = Pick<Translation, 'keyId' | 'languageId'>;

export interface RecentChanges {
  /** The latest change to these keys. A project has one writer at a time, so any later one has a higher id. */
  asOf: number;
  wasEdited(row: Row): boolean;
  wasReviewed(row: Row): boolean;
}

/** What happened to a workset's texts after the preview that gave `since`. */
export async function loadRecentChanges(
  { store, keys }: Workset,
  since: number | undefined,
): Promise<RecentChanges> {
  const isOfKeys = isAmong(changes.keyId, [...keys.keys()]);
  const [latest] = await store.db
    .select({ id: max(changes.id) })
    .from(changes)
    .where(isOfKeys);
  const asOf = latest?.id ?? 0;

  async function load(actions: (typeof changes.$inferSelect.action)[]): Promise<(row: Row) => boolean> {
    if (since === undefined || since >= asOf) return () => false;
    const found = await store.db
      .select({ keyId: changes.keyId, languageId: changes.languageId })
      .from(changes)
      .where(and(isOfKeys, gt(changes.id, since), inArray(changes.action, actions)));
    const touched = new Set(found.map(({ keyId, languageId }) => `${keyId} ${languageId}`));
    return ({ keyId, languageId }) => touched.has(`${keyId} ${languageId}`);
  }
  return {
    asOf,
    wasEdited: await load(['written', 'restored']),
    wasReviewed: await load(['confirmed', 'reviewed', 'approved', 'reopened']),
  };
}
