import type { ConnectionOwner } from '../connections/findConnection.ts';
import type { CoreServices } from '../services.ts';
import { readBalance } from './account.ts';

/** For work that has no price in credits and still costs someone money. The operator's accounts need a balance. */
export async function mayUseConnection(
  { db }: Pick<CoreServices, 'db'>,
  organizationId: string,
  { owner }: { owner: ConnectionOwner },
): Promise<boolean> {
  return owner === 'organization' || (await readBalance(db, organizationId)).balance !== 0;
}
