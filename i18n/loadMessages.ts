import type alerts from '#messages/en/alerts.json';
import type analyses from '#messages/en/analyses.json';
import type audit from '#messages/en/audit.json';
import type connections from '#messages/en/connections.json';
import type credits from '#messages/en/credits.json';
import type dashboard from '#messages/en/dashboard.json';
import type deletion from '#messages/en/deletion.json';
import type digest from '#messages/en/digest.json';
import type editor from '#messages/en/editor.json';
import type exchange from '#messages/en/exchange.json';
import type glossary from '#messages/en/glossary.json';
import type integrations from '#messages/en/integrations.json';
import type machine from '#messages/en/machine.json';
import type operator from '#messages/en/operator.json';
import type quality from '#messages/en/quality.json';
import type releases from '#messages/en/releases.json';
import type reviews from '#messages/en/reviews.json';
import type sample from '#messages/en/sample.json';
import type screenshots from '#messages/en/screenshots.json';
import type webhooks from '#messages/en/webhooks.json';
import type { Locale } from './locales.ts';

export type Messages = typeof alerts &
  typeof analyses &
  typeof audit &
  typeof connections &
  typeof credits &
  typeof dashboard &
  typeof deletion &
  typeof digest &
  typeof editor &
  typeof exchange &
  typeof glossary &
  typeof integrations &
  typeof machine &
  typeof operator &
  typeof quality &
  typeof releases &
  typeof reviews &
  typeof sample &
  typeof screenshots &
  typeof webhooks;

export async function loadMessages(locale: Locale): Promise<Messages> {
  return {
    ...(await import(`../messages/${locale}/alerts.json`)).default,
    ...(await import(`../messages/${locale}/analyses.json`)).default,
    ...(await import(`../messages/${locale}/audit.json`)).default,
    ...(await import(`../messages/${locale}/connections.json`)).default,
    ...(await import(`../messages/${locale}/credits.json`)).default,
    ...(await import(`../messages/${locale}/dashboard.json`)).default,
    ...(await import(`../messages/${locale}/deletion.json`)).default,
    ...(await import(`../messages/${locale}/digest.json`)).default,
    ...(await import(`../messages/${locale}/editor.json`)).default,
    ...(await import(`../messages/${locale}/exchange.json`)).default,
    ...(await import(`../messages/${locale}/glossary.json`)).default,
    ...(await import(`../messages/${locale}/integrations.json`)).default,
    ...(await import(`../messages/${locale}/machine.json`)).default,
    ...(await import(`../messages/${locale}/operator.json`)).default,
    ...(await import(`../messages/${locale}/quality.json`)).default,
    ...(await import(`../messages/${locale}/releases.json`)).default,
    ...(await import(`../messages/${locale}/reviews.json`)).default,
    ...(await import(`../messages/${locale}/sample.json`)).default,
    ...(await import(`../messages/${locale}/screenshots.json`)).default,
    ...(await import(`../messages/${locale}/webhooks.json`)).default,
  };
}
