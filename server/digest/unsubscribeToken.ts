import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Reader } from './Reader.ts';

const ID_BYTES = 16;
const TOKEN = /^[\w-]{64}$/;

function sign(secret: string, ids: Buffer): Buffer {
  return createHmac('sha256', secret).update('digest unsubscribe').update(ids).digest().subarray(0, 16);
}

function toUuid(bytes: Buffer): string {
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Signed and not stored, so that the link in an old email still works after subscribing again. */
export function unsubscribeToken(secret: string, { organizationId, userId }: Reader): string {
  const ids = Buffer.from((organizationId + userId).replaceAll('-', ''), 'hex');
  return Buffer.concat([ids, sign(secret, ids)]).toString('base64url');
}

export function readerOfToken(secret: string, token: string): Reader | null {
  if (!TOKEN.test(token)) return null;
  const bytes = Buffer.from(token, 'base64url');
  const ids = bytes.subarray(0, 2 * ID_BYTES);
  if (!timingSafeEqual(bytes.subarray(2 * ID_BYTES), sign(secret, ids))) return null;
  return { organizationId: toUuid(ids.subarray(0, ID_BYTES)), userId: toUuid(ids.subarray(ID_BYTES)) };
}
