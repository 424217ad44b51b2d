import { createHmac } from 'node:crypto';
import type { SignatureForm } from '#db/schema/index.ts';
import { SECRET_PREFIX } from './signingSecrets.ts';

interface Message {
  eventId: string;
  eventType: string;
  body: string;
}

const hmac = (key: string | Buffer, text: string): Buffer => createHmac('sha256', key).update(text).digest();

/** Only Standard Webhooks has room for a second signature; the other forms use the first secret. */
export function signatureHeaders(
  form: SignatureForm,
  secrets: readonly [string, ...string[]],
  { eventId, eventType, body }: Message,
): Record<string, string> {
  const seconds = Math.floor(Date.now() / 1000);
  if (form === 'standard') {
    const signatures = secrets.map((secret) => {
      const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
      return `v1,${hmac(key, `${eventId}.${seconds}.${body}`).toString('base64')}`;
    });
    return {
      'webhook-id': eventId,
      'webhook-timestamp': String(seconds),
      'webhook-signature': signatures.join(' '),
    };
  }
  const hex = (text: string): string => hmac(secrets[0], text).toString('hex');
  const timestamped =
    form === 'better-i18n-timestamped' ? `t=${seconds},v1=${hex(`${seconds}.${body}`)},` : '';
  return {
    'x-better-i18n-event': eventType,
    'x-better-i18n-id': eventId,
    'x-better-i18n-signature': `${timestamped}sha256=${hex(body)}`,
  };
}
