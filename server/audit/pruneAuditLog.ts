import { lt, sql } from 'drizzle-orm';
import { deleteBatch } from '#db/deleteBatch.ts';
import { auditEntries } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { AUDIT_KEPT_DAYS } from './kinds.ts';

const ENTRIES_AT_ONCE = 5000;

export async function pruneAuditLog({ db }: CoreServices): Promise<void> {
  const isExpired = lt(auditEntries.createdAt, sql`now() - make_interval(days => ${AUDIT_KEPT_DAYS})`);
  while (await deleteBatch(db, auditEntries, isExpired, ENTRIES_AT_ONCE));
}
