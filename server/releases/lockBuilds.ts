import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import type { ChannelName } from './rows.ts';

/** Until the transaction ends, no other build of this channel runs, so a later one always has newer texts. */
export async function lockBuilds(
  transaction: Database,
  projectId: string,
  channel: ChannelName,
): Promise<void> {
  await lockUntilCommit(transaction, 'releaseBuild', `${projectId} ${channel}`);
}
