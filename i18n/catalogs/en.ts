import alerts from '#messages/en/alerts.json';
import analyses from '#messages/en/analyses.json';
import audit from '#messages/en/audit.json';
import connections from '#messages/en/connections.json';
import credits from '#messages/en/credits.json';
import dashboard from '#messages/en/dashboard.json';
import deletion from '#messages/en/deletion.json';
import digest from '#messages/en/digest.json';
import editor from '#messages/en/editor.json';
import exchange from '#messages/en/exchange.json';
import glossary from '#messages/en/glossary.json';
import integrations from '#messages/en/integrations.json';
import machine from '#messages/en/machine.json';
import operator from '#messages/en/operator.json';
import quality from '#messages/en/quality.json';
import releases from '#messages/en/releases.json';
import reviews from '#messages/en/reviews.json';
import sample from '#messages/en/sample.json';
import screenshots from '#messages/en/screenshots.json';
import webhooks from '#messages/en/webhooks.json';

export const en = {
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

export type Messages = typeof en;
