import type { Database } from '#db/client.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { HeldMessage, Release } from '../releases/rows.ts';
import type { CoreServices } from '../services.ts';
import { shorten } from '../shorten.ts';
import { EXAMPLES, MAX_NAME_LENGTH } from './Alert.ts';
import { findWatchers } from './findWatchers.ts';
import { settleIncidents } from './settleIncidents.ts';

/** For a release that was just published, with the messages that it holds back. */
export async function watchRelease(
  services: CoreServices,
  transaction: Database,
  { projectId, number }: Release,
  messages: HeldMessage[],
): Promise<RecordedJob[]> {
  const watchers = await findWatchers(transaction, { projectId, subject: 'release' }, ['messages_held']);
  const held = messages.slice(0, EXAMPLES).map(({ key, language, reason }) => ({
    key: shorten(key, MAX_NAME_LENGTH),
    language,
    reason: shorten(reason, 300),
  }));
  return settleIncidents(services, transaction, watchers, {
    page: `releases/${number}`,
    judge: () => ({ conditions: messages.length > 0 ? ['messages_held'] : [] }),
    describe: () => ({ kind: 'release', release: { number, heldBack: messages.length, held } }),
  });
}
