import { sql } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { conflicts, translations } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import type { Translation } from './rows.ts';
import type { Store } from './withStore.ts';

export type Rival = Pick<Translation, 'keyId' | 'languageId'> & { text: string };

const identify = ({ keyId, languageId, text }: Rival): string => `${keyId} ${languageId} ${text}`;

/** Keeps texts that lost to a newer one, each once, until someone chooses. */
export async function keepConflicts({ db, author, preview }: Store, rivals: readonly Rival[]): Promise<void> {
  if (preview || rivals.length === 0) return;
  const keyIds = rivals.map(({ keyId }) => keyId);
  const kept = new Set(
    (await db.select().from(conflicts).where(isAmong(conflicts.keyId, keyIds))).map(identify),
  );
  const fresh = rivals.filter((rival) => !kept.has(identify(rival)));
  await writeRows(
    db,
    conflicts,
    fresh.map(({ keyId, languageId, text }) => ({ keyId, languageId, text, ...author })),
  );
}

/** A conflict is over once its text has become the stored one. */
export async function dropSettledConflicts({ db }: Store, written: readonly Translation[]): Promise<void> {
  if (written.length === 0) return;
  const keyIds = [...new Set(written.map(({ keyId }) => keyId))];
  await db.execute(sql`
    delete from ${conflicts} using ${translations}
    where ${isAmong(conflicts.keyId, keyIds)} and ${translations.keyId} = ${conflicts.keyId}
      and ${translations.languageId} = ${conflicts.languageId} and ${translations.text} = ${conflicts.text}`);
}
