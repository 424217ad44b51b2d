import { createHmac } from 'node:crypto';
import { eq, isNull, or } from 'drizzle-orm';
import { instanceSettings } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';

export function fingerprintOf(secret: string): string {
  return createHmac('sha256', secret).update('fingerprint').digest('hex').slice(0, 12);
}

/**
 * The first process leaves a fingerprint of its secret in the database, and later ones must match it. A change is
 * accepted by naming the new fingerprint, so that a setting which is left behind lets no third secret in.
 */
export async function requireSameSecret({
  config,
  db,
  secret,
}: Pick<CoreServices, 'config' | 'db' | 'secret'>): Promise<void> {
  const own = fingerprintOf(secret);
  const stored = instanceSettings.secretFingerprint;
  const [agreed] = await db
    .insert(instanceSettings)
    .values({ secretFingerprint: own })
    .onConflictDoUpdate({
      target: instanceSettings.id,
      set: { secretFingerprint: own },
      setWhere: config.acceptedSecret === own ? undefined : or(isNull(stored), eq(stored, own)),
    })
    .returning({ id: instanceSettings.id });
  if (agreed) return;
  const subject = config.secret ? 'LOCALENS_SECRET' : `The secret in ${config.dataDir}`;
  throw new Error(
    `${subject} is not the one that this database was set up with, so jobs and stored keys could not be read. ` +
      'Set LOCALENS_SECRET to that one; if it was generated, it is "secret" in the secrets.json of the first data folder. ' +
      `To change the secret on purpose, start once with LOCALENS_ACCEPT_SECRET=${own}.`,
  );
}
