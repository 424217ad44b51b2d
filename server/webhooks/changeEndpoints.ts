import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { projects, SIGNATURE_FORMS, webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { lineField, projectRef } from '../fields.ts';
import { requireAllowedUrl } from '../network/requireAllowedUrl.ts';
import { type EndpointRef, endpointRef, findEndpoint } from './findEndpoint.ts';
import { createSigningSecret } from './signingSecrets.ts';
import { WEBHOOK_EVENTS } from './webhookEvents.ts';

const MAX_ENDPOINTS = 20;

const urlField = lineField(2000);
const signatureField = z.enum(SIGNATURE_FORMS);
const eventsField = z
  .array(z.enum(WEBHOOK_EVENTS))
  .min(1, 'Choose at least one event.')
  .transform((chosen) => WEBHOOK_EVENTS.filter((event) => chosen.includes(event)));

export const createEndpointInput = projectRef.extend({
  url: urlField,
  events: eventsField.default([...WEBHOOK_EVENTS]),
  signature: signatureField.default('standard'),
});

export const updateEndpointInput = endpointRef.extend({
  url: urlField.optional(),
  events: eventsField.optional(),
  signature: signatureField.optional(),
  isEnabled: z.boolean().optional(),
});

function checkUrl({ config }: Context, text: string): string {
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null;
  // A password would be stored and shown as it is.
  if (!url || url.username || url.password) {
    throw new AppError(
      'invalid_webhook_url',
      'Give an address that starts with https:// or http://, without a user name or password.',
    );
  }
  requireAllowedUrl(url, config.allowedHosts);
  return url.href;
}

/** The secret is returned this once. */
export async function createEndpoint(
  context: Context,
  input: z.infer<typeof createEndpointInput>,
): Promise<{ id: string; secret: string }> {
  const { project } = await authorizeProject(context, input, 'webhook.manage');
  const url = checkUrl(context, input.url);
  const id = randomUUID();
  const { secret, encrypted } = await createSigningSecret(context);
  await context.db.transaction(async (db) => {
    await db
      .select({ id: projects.id })
      .from(projects)
      .where(eq(projects.id, project.id))
      .for('no key update');
    if ((await db.$count(webhookEndpoints, eq(webhookEndpoints.projectId, project.id))) >= MAX_ENDPOINTS) {
      throw new AppError(
        'too_many_webhooks',
        `A project has at most ${MAX_ENDPOINTS} webhooks. Delete one first.`,
      );
    }
    await db.insert(webhookEndpoints).values({
      id,
      organizationId: project.organizationId,
      projectId: project.id,
      url,
      events: input.events,
      signature: input.signature,
      secret: encrypted,
    });
  });
  return { id, secret };
}

export async function updateEndpoint(
  context: Context,
  input: z.infer<typeof updateEndpointInput>,
): Promise<void> {
  const endpoint = await findEndpoint(context, input);
  const { url, events, signature, isEnabled } = input;
  const disabledBy = isEnabled ? null : 'person';
  await context.db
    .update(webhookEndpoints)
    .set({
      url: url === undefined ? endpoint.url : checkUrl(context, url),
      events,
      signature,
      ...(isEnabled !== undefined && { disabledBy }),
    })
    .where(eq(webhookEndpoints.id, endpoint.id));
}

export async function rotateSecret(context: Context, input: EndpointRef): Promise<{ secret: string }> {
  const { id } = await findEndpoint(context, input);
  const { secret, encrypted } = await createSigningSecret(context);
  await context.db
    .update(webhookEndpoints)
    .set({ secret: encrypted, previousSecret: webhookEndpoints.secret, rotatedAt: new Date() })
    .where(eq(webhookEndpoints.id, id));
  return { secret };
}

/** Its log goes with it, and what was still to be delivered. */
export async function deleteEndpoint(context: Context, input: EndpointRef): Promise<void> {
  const { id } = await findEndpoint(context, input);
  await context.db.delete(webhookEndpoints).where(eq(webhookEndpoints.id, id));
}
