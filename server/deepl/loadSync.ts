import { eq } from 'drizzle-orm';
import { deeplSyncs } from '#db/schema/index.ts';
import { findConnection } from '../connections/findConnection.ts';
import type { CoreServices } from '../services.ts';
import { accountDigestOf } from './accountDigestOf.ts';
import { loadLocales } from './loadLocales.ts';

type Row = typeof deeplSyncs.$inferSelect;

export type Sync = Pick<Row, 'glossaries' | 'languages' | 'omittedTerms' | 'failure' | 'syncedAt'> & {
  /** It is `outdated` after a change that records no job: of the languages, or of the operator's key. */
  state: Row['state'] | 'outdated';
};

const NOTHING_SENT = { glossaries: [], languages: [], omittedTerms: [], syncedAt: null };

/** What the account that is connected now holds of a project. Undefined without DeepL. */
export async function loadSync(
  services: CoreServices,
  project: { id: string; organizationId: string },
): Promise<Sync | undefined> {
  const connection = await findConnection(services, project.organizationId, 'deepl');
  if (!connection) return undefined;
  const [row] = await services.db.select().from(deeplSyncs).where(eq(deeplSyncs.projectId, project.id));
  if (!row) return { ...NOTHING_SENT, state: 'outdated', failure: null };

  const isSameAccount = row.account === accountDigestOf(connection);
  const { targetLocales } = await loadLocales(services.db, project.id);
  const isCurrent = isSameAccount && String(targetLocales) === String(row.languages.map((it) => it.locale));
  const state = row.state === 'synced' && !isCurrent ? 'outdated' : row.state;
  return { ...(isSameAccount ? row : NOTHING_SENT), state, failure: row.failure };
}
