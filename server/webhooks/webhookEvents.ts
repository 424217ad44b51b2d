import { randomBytes } from 'node:crypto';

export const RELEASE_EVENTS = [
  'translations.published',
  'translations.rolled_back',
  'translations.mirrored',
] as const;

/** What an endpoint can subscribe to. */
export const WEBHOOK_EVENTS = [
  ...RELEASE_EVENTS,
  'translations.updated',
  'keys.created',
  'keys.deleted',
  'language.added',
  'language.removed',
] as const;
export type WebhookEventType = (typeof WEBHOOK_EVENTS)[number];

/** An endpoint gets these when an alert rule names it. */
export type AlertEventType = 'alert.fired' | 'alert.recovered';

export interface WebhookEvent {
  id: string;
  type: WebhookEventType | AlertEventType | 'webhook.test';
  createdAt: Date;
  data: object;
}

export function createEvent(type: WebhookEvent['type'], data: object): WebhookEvent {
  return { id: `evt_${randomBytes(16).toString('hex')}`, type, createdAt: new Date(), data };
}

/** Better i18n's body, so that its receivers work unchanged. `type` is the name that Standard Webhooks uses. */
export function bodyOf({ id, type, createdAt, data }: WebhookEvent, endpointId: string): string {
  return JSON.stringify({
    id,
    webhookConfigId: endpointId,
    eventType: type,
    type,
    timestamp: createdAt.getTime(),
    createdAt,
    version: '1',
    data,
  });
}
