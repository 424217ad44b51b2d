import { and, desc, eq, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { terms } from '#db/schema/index.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { shorten } from '../shorten.ts';
import type { Store } from '../store/withStore.ts';
import { EXAMPLES, MAX_NAME_LENGTH } from './Alert.ts';
import { findWatchers } from './findWatchers.ts';
import { settleIncidents } from './settleIncidents.ts';

/** Call it after whatever adds, decides on or deletes terms. */
export async function watchTerms(
  services: CoreServices,
  transaction: Database,
  projectId: string,
): Promise<RecordedJob[]> {
  const watchers = await findWatchers(transaction, { projectId, subject: 'terms' }, ['terms_waiting']);
  if (watchers.length === 0) return [];
  const rows = await transaction
    .select({ term: terms.term, total: sql`count(*) over ()`.mapWith(Number) })
    .from(terms)
    .where(and(eq(terms.projectId, projectId), eq(terms.status, 'candidate')))
    .orderBy(desc(terms.priority), terms.id)
    .limit(EXAMPLES);
  const waiting = rows[0]?.total ?? 0;
  return settleIncidents(services, transaction, watchers, {
    page: waiting > 0 ? 'glossary?status=candidate' : 'glossary',
    judge: () => ({ conditions: waiting > 0 ? ['terms_waiting'] : [] }),
    describe: () => ({
      kind: 'terms',
      terms: { waiting, first: rows.map(({ term }) => shorten(term, MAX_NAME_LENGTH)) },
    }),
  });
}

export async function watchStoredTerms({ services, db, project, afterCommit }: Store): Promise<void> {
  for (const job of await watchTerms(services, db, project.id)) afterCommit.push(job.dispatch);
}
