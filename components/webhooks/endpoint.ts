import type { Outputs } from '#components/api/trpc.ts';

export type Endpoint = Outputs['webhooks']['list'][number];
export type Delivery = Outputs['webhooks']['deliveries']['items'][number];
export type EventType = Endpoint['events'][number];

/** The names of the events in our messages, whose keys cannot hold a dot. */
export const EVENT_MESSAGES = {
  'translations.published': 'published',
  'translations.rolled_back': 'rolledBack',
  'translations.mirrored': 'mirrored',
  'translations.updated': 'translationsUpdated',
  'keys.created': 'keysCreated',
  'keys.deleted': 'keysDeleted',
  'language.added': 'languageAdded',
  'language.removed': 'languageRemoved',
} as const satisfies Record<EventType, string>;

const SOON_MS = 500;
const LATER_MS = 5000;

/** How long until the next look: briefly while a first attempt is under way. */
export function pollingInterval(deliveries: readonly Endpoint['lastDelivery'][] = []): number {
  return deliveries.some((it) => it?.status === 'pending' && it.attempts.length === 0) ? SOON_MS : LATER_MS;
}
