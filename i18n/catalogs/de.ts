import alerts from '#messages/de/alerts.json';
import analyses from '#messages/de/analyses.json';
import audit from '#messages/de/audit.json';
import connections from '#messages/de/connections.json';
import credits from '#messages/de/credits.json';
import dashboard from '#messages/de/dashboard.json';
import deletion from '#messages/de/deletion.json';
import digest from '#messages/de/digest.json';
import editor from '#messages/de/editor.json';
import exchange from '#messages/de/exchange.json';
import glossary from '#messages/de/glossary.json';
import integrations from '#messages/de/integrations.json';
import machine from '#messages/de/machine.json';
import operator from '#messages/de/operator.json';
import quality from '#messages/de/quality.json';
import releases from '#messages/de/releases.json';
import reviews from '#messages/de/reviews.json';
import sample from '#messages/de/sample.json';
import screenshots from '#messages/de/screenshots.json';
import webhooks from '#messages/de/webhooks.json';
import type { Messages } from './en.ts';

export const de: Messages = {
  ...alerts,
  ...analyses,
  ...audit,
  ...connections,
  ...credits,
  ...dashboard,
  ...deletion,
  ...digest,
  ...editor,
  ...exchange,
  ...glossary,
  ...integrations,
  ...machine,
  ...operator,
  ...quality,
  ...releases,
  ...reviews,
  ...sample,
  ...screenshots,
  ...webhooks,
};
