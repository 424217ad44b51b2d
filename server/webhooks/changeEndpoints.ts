import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { ENDPOINT_KINDS, SIGNATURE_FORMS, webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeScope, isOwnedBy, scopeRef } from '../access/scope.ts';
import { changesBetween, secretChange } from '../audit/changesBetween.ts';
import { recordAudit, withAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { lineField, nameField } from '../fields.ts';
import { requireAllowedUrl } from '../network/requireAllowedUrl.ts';
import { auditedSettingsOf, describeEndpoint } from './describeEndpoint.ts';
import { HEALTHY } from './endpointHealth.ts';
import { type EndpointRef, endpointRef, findEndpoint } from './findEndpoint.ts';
import { createSigningSecret } from './signingSecrets.ts';
import { sealSlackAddress } from './slackAddress.ts';
import { RELEASE_EVENTS, WEBHOOK_EVENTS } from './webhookEvents.ts';

const MAX_ENDPOINTS = 20;

const urlField = lineField(2000);
const signatureField = z.enum(SIGNATURE_FORMS);
/** With none, an endpoint gets only the alerts whose rules name it. */
const eventsField = z
  .array(z.enum(WEBHOOK_EVENTS))
  .transform((chosen) => WEBHOOK_EVENTS.filter((event) => chosen.includes(event)));

export const createEndpointInput = scopeRef.extend({
  kind: z.enum(ENDPOINT_KINDS).default('webhook'),
  name: nameField.nullish(),
  url: urlField,
  events: eventsField.optional(),
  signature: signatureField.default('standard'),
});

export const updateEndpointInput = endpointRef.extend({
  name: nameField.nullish(),
  url: urlField.optional(),
  events: eventsField.optional(),
  signature: signatureField.optional(),
  isEnabled: z.boolean().optional(),
});

function checkUrl({ config }: Context, text: string): URL {
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null;
  // A password would be stored and shown as it is.
  if (!url || url.username || url.password) {
    throw new AppError(
      'invalid_webhook_url',
      'Give an address that starts with https:// or http://, without a user name or password.',
    );
  }
  requireAllowedUrl(url, config.allowedHosts);
  return url;
}

function refuseSlackEvents(events: readonly string[] | undefined): void {
  if (!events?.length) return;
  throw new AppError('invalid_input', 'A Slack channel takes no events. Name it in an alert rule instead.');
}

/** A webhook's secret is returned this once. A Slack channel has none. */
export async function createEndpoint(
  context: Context,
  { kind, name, events, signature, ...input }: z.infer<typeof createEndpointInput>,
): Promise<{ id: string; secret: string | null }> {
  const scope = await authorizeScope(context, input, 'webhook.manage');
  const url = checkUrl(context, input.url);
  if (kind === 'slack') refuseSlackEvents(events);
  const id = randomUUID();
  const signing = kind === 'webhook' ? await createSigningSecret(context) : undefined;
  const target = signing
    ? { url: url.href, secret: signing.encrypted, events: events ?? [...RELEASE_EVENTS] }
    : { ...(await sealSlackAddress(context, url)), events: [] };
  await context.db.transaction(async (db) => {
    await lockUntilCommit(db, 'slots', `endpoints ${scope.organizationId}`);
    if ((await db.$count(webhookEndpoints, isOwnedBy(webhookEndpoints, scope))) >= MAX_ENDPOINTS) {
      throw new AppError(
        'too_many_webhooks',
        `A project or an organization has at most ${MAX_ENDPOINTS} webhooks and Slack channels. Delete one first.`,
      );
    }
    await db.insert(webhookEndpoints).values({ id, ...scope, kind, name, signature, ...target });
    await recordAudit(db, context.actor, scope, {
      action: 'webhook.created',
      ...describeEndpoint({ kind, name: name ?? null, url: target.url }),
      changes: changesBetween({}, { host: url.host, events: target.events }),
    });
  });
  return { id, secret: signing?.secret ?? null };
}

export async function updateEndpoint(
  context: Context,
  input: z.infer<typeof updateEndpointInput>,
): Promise<void> {
  const endpoint = await findEndpoint(context, input);
  const { name, events, signature, isEnabled } = input;
  const isSlack = endpoint.kind === 'slack';
  if (isSlack) refuseSlackEvents(events);
  // Sending the masked address back must not replace the real one.
  const url =
    input.url === undefined || input.url === endpoint.url ? undefined : checkUrl(context, input.url);
  await context.db.transaction(async (db) => {
    const [updated = endpoint] = await db
      .update(webhookEndpoints)
      .set({
        name,
        events,
        signature: signature ?? endpoint.signature,
        ...(url && (isSlack ? await sealSlackAddress(context, url) : { url: url.href })),
        ...(isEnabled !== undefined && { disabledBy: isEnabled ? null : 'person' }),
        ...((url || isEnabled) && HEALTHY),
      })
      .where(eq(webhookEndpoints.id, endpoint.id))
      .returning();
    const changes = changesBetween(auditedSettingsOf(endpoint), auditedSettingsOf(updated));
    if (url) changes.push(...secretChange('url', { had: true, has: true }));
    await recordAudit(db, context.actor, endpoint, {
      action: 'webhook.updated',
      ...describeEndpoint(updated),
      changes,
    });
  });
}

export async function rotateSecret(context: Context, input: EndpointRef): Promise<{ secret: string }> {
  const endpoint = await findEndpoint(context, input);
  if (endpoint.kind === 'slack')
    throw new AppError(
      'invalid_input',
      'A Slack channel has no signing secret. Give it a new address instead.',
    );
  const { secret, encrypted } = await createSigningSecret(context);
  await withAudit(
    context,
    endpoint,
    { action: 'webhook.secret_rotated', ...describeEndpoint(endpoint) },
    (db) =>
      db
        .update(webhookEndpoints)
        .set({ secret: encrypted, previousSecret: webhookEndpoints.secret, rotatedAt: new Date() })
        .where(eq(webhookEndpoints.id, endpoint.id)),
  );
  return { secret };
}

/** Its log goes with it, and what was still to be delivered. */
export async function deleteEndpoint(context: Context, input: EndpointRef): Promise<void> {
  const endpoint = await findEndpoint(context, input);
  await withAudit(context, endpoint, { action: 'webhook.deleted', ...describeEndpoint(endpoint) }, (db) =>
    db.delete(webhookEndpoints).where(eq(webhookEndpoints.id, endpoint.id)),
  );
}
