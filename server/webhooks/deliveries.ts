import { and, desc, eq, lt } from 'drizzle-orm';
import type { z } from 'zod';
import { webhookDeliveries } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { type Page, pageSizeField, serialCursorField, serialField, toPage } from '../fields.ts';
import { type EndpointRef, endpointRef, findEndpoint } from './findEndpoint.ts';
import { type Delivery, type NewDelivery, recordDelivery } from './recordDelivery.ts';
import { bodyOf, createEvent } from './webhookEvents.ts';

const MAX_WAITING_BY_HAND = 5;

export const listDeliveriesInput = endpointRef.extend({
  limit: pageSizeField(20),
  cursor: serialCursorField,
});
export const redeliverInput = endpointRef.extend({ deliveryId: serialField });

/** Newest first. */
export async function listDeliveries(
  context: Context,
  { limit, cursor, ...ref }: z.infer<typeof listDeliveriesInput>,
): Promise<Page<Delivery>> {
  const { id } = await findEndpoint(context, ref);
  const rows = await context.db
    .select()
    .from(webhookDeliveries)
    .where(
      and(
        eq(webhookDeliveries.endpointId, id),
        cursor ? lt(webhookDeliveries.id, Number(cursor)) : undefined,
      ),
    )
    .orderBy(desc(webhookDeliveries.id))
    .limit(limit + 1);
  return toPage(rows, limit, (last) => last.id);
}

async function sendByHand(
  context: Context,
  delivery: Omit<NewDelivery, 'isManual'>,
): Promise<{ deliveryId: number }> {
  const { endpointId, isManual, status } = webhookDeliveries;
  const isWaiting = and(eq(endpointId, delivery.endpointId), eq(isManual, true), eq(status, 'pending'));
  if ((await context.db.$count(webhookDeliveries, isWaiting)) >= MAX_WAITING_BY_HAND) {
    throw new AppError(
      'webhook_busy',
      'Several tests or redeliveries are still on their way. Wait for them to end.',
    );
  }
  const job = await context.db.transaction((db) =>
    recordDelivery(context, db, { ...delivery, isManual: true }),
  );
  job.dispatch();
  return { deliveryId: job.deliveryId };
}

/** Both names are slugs that were found, so they need no escaping. */
function slackTest({ organization, project }: EndpointRef): object {
  const owner = project ? `${organization}/${project}` : organization;
  return { text: `This is a test from Localens. Alerts for ${owner} can reach this channel.`, mrkdwn: false };
}

export async function sendTest(context: Context, input: EndpointRef): Promise<{ deliveryId: number }> {
  const { id, kind } = await findEndpoint(context, input);
  const event = createEvent('webhook.test', {
    org: input.organization,
    project: input.project ?? null,
    languages: [],
  });
  return sendByHand(context, {
    endpointId: id,
    eventId: event.id,
    eventType: event.type,
    body: kind === 'slack' ? JSON.stringify(slackTest(input)) : bodyOf(event, id),
  });
}

/** The same id and body, signed afresh and sent to the endpoint's present address. */
export async function redeliver(
  context: Context,
  input: z.infer<typeof redeliverInput>,
): Promise<{ deliveryId: number }> {
  const endpoint = await findEndpoint(context, input);
  const { id, endpointId, eventId, eventType, body } = webhookDeliveries;
  const [original] = await context.db
    .select({ endpointId, eventId, eventType, body })
    .from(webhookDeliveries)
    .where(and(eq(endpointId, endpoint.id), eq(id, input.deliveryId)));
  if (!original)
    throw new AppError('not_found', 'This delivery is no longer in the log. Send a test instead.');
  return sendByHand(context, original);
}
