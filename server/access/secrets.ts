import { createHash, randomBytes } from 'node:crypto';

/** Prefixes tell people, and secret scanners, what a leaked string is. */
export const SECRET_PREFIXES = {
  apiKey: 'lcl_key_',
  personalToken: 'lcl_pat_',
  invitation: 'lcl_inv_',
} as const;

/** A fast hash is enough, as the input is 192 random bits and not a password. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function generateSecret(kind: keyof typeof SECRET_PREFIXES): { secret: string; secretHash: string } {
  const secret = SECRET_PREFIXES[kind] + randomBytes(24).toString('hex');
  return { secret, secretHash: hashSecret(secret) };
}
