import { randomBytes } from 'node:crypto';
import { symmetricDecrypt, symmetricEncrypt } from 'better-auth/crypto';
import { DAY_MILLISECONDS } from '../days.ts';
import type { CoreServices } from '../services.ts';
import type { Endpoint } from './findEndpoint.ts';

export const SECRET_PREFIX = 'whsec_';
const OVERLAP_MILLISECONDS = DAY_MILLISECONDS;

export async function createSigningSecret({
  secret: key,
}: CoreServices): Promise<{ secret: string; encrypted: string }> {
  const secret = SECRET_PREFIX + randomBytes(32).toString('base64');
  return { secret, encrypted: await symmetricEncrypt({ key, data: secret }) };
}

/** The current secret, and for a day after a rotation the one before it. */
export async function loadSigningSecrets(
  { secret: key }: CoreServices,
  { secret, previousSecret, rotatedAt }: Endpoint,
): Promise<[string, ...string[]]> {
  const current = await symmetricDecrypt({ key, data: secret });
  if (!previousSecret || Date.now() - Number(rotatedAt) > OVERLAP_MILLISECONDS) return [current];
  // Rotating is the remedy for a changed LOCALENS_SECRET, under which the old one is unreadable.
  const previous = await symmetricDecrypt({ key, data: previousSecret }).catch(() => undefined);
  return previous ? [current, previous] : [current];
}
