import type { Key } from './rows.ts';
import type { Workset } from './Workset.ts';

/** Deletes or restores a key, and the plural forms that borrow its source text. Returns whether it changed. */
export function setDeleted(workset: Workset, key: Key, isDeleted: boolean): boolean {
  if ((key.deletedAt !== null) === isDeleted) return false;
  const isPruned = isDeleted && workset.store.author.origin === 'push';
  workset.updateKey(key, { deletedAt: isDeleted ? new Date() : null, isPruned });
  workset.record(key, isDeleted ? 'key-deleted' : 'key-restored');
  workset.judgeAgain(key);
  for (const form of workset.borrowersOf(key)) setDeleted(workset, form, isDeleted);
  return true;
}
