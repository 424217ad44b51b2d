import {
  and,
  desc,
  eq,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  not,
  notExists,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Database } from '#db/client.ts';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { chooseTurn, type Line } from './chooseTurn.ts';
import type { Endpoint } from './findEndpoint.ts';
import type { Delivery } from './recordDelivery.ts';
import { withDeliveryLock } from './withDeliveryLock.ts';

export interface Claim {
  endpoint: Endpoint;
  delivery: Delivery;
}

// A literal, which lets a prepared statement use the partial index.
export const isPending = sql`${webhookDeliveries.status} = 'pending'`;

async function cancelUnwanted(db: Database, organizationId: string): Promise<void> {
  const { endpointId, isManual, nextAttemptAt } = webhookDeliveries;
  const turnedOff = db
    .select({ id: webhookEndpoints.id })
    .from(webhookEndpoints)
    .where(and(eq(webhookEndpoints.organizationId, organizationId), isNotNull(webhookEndpoints.disabledBy)));
  const isDue = or(isNull(nextAttemptAt), lte(nextAttemptAt, new Date()));
  await db
    .update(webhookDeliveries)
    .set({ status: 'cancelled', nextAttemptAt: null })
    .where(and(inArray(endpointId, turnedOff), isPending, not(isManual), isDue));
}

function isFirstOfTopic(db: Database): SQL | undefined {
  const { id, endpointId, topic } = webhookDeliveries;
  const earlier = alias(webhookDeliveries, 'earlier');
  const isAhead = and(
    eq(earlier.endpointId, endpointId),
    eq(earlier.topic, topic),
    lt(earlier.id, id),
    sql`${earlier.status} = 'pending'`,
  );
  return or(isNull(topic), notExists(db.select().from(earlier).where(isAhead)));
}

function listLines(db: Database, organizationId: string): Promise<Line[]> {
  const { id, kind, failures, leasedUntil, lastAttemptAt, throttledUntil } = webhookEndpoints;
  const { endpointId, isManual, nextAttemptAt, createdAt } = webhookDeliveries;
  const first = db
    .select({ id: webhookDeliveries.id, isManual, nextAttemptAt })
    .from(webhookDeliveries)
    .where(and(eq(endpointId, id), isPending, isFirstOfTopic(db)))
    .orderBy(desc(isManual), sql`coalesce(${nextAttemptAt}, ${createdAt})`, webhookDeliveries.id)
    .limit(1)
    .as('first');
  return db
    .select({
      endpoint: { id, kind, failures, leasedUntil, lastAttemptAt, throttledUntil },
      delivery: { id: first.id, isManual: first.isManual, nextAttemptAt: first.nextAttemptAt },
    })
    .from(webhookEndpoints)
    .innerJoinLateral(first, sql`true`)
    .where(eq(webhookEndpoints.organizationId, organizationId));
}

async function lease(db: Database, line: Line, until: Date): Promise<Claim | undefined> {
  const [endpoint] = await db
    .update(webhookEndpoints)
    .set({ leasedUntil: until })
    .where(eq(webhookEndpoints.id, line.endpoint.id))
    .returning();
  const [delivery] = await db
    .select()
    .from(webhookDeliveries)
    .where(eq(webhookDeliveries.id, line.delivery.id));
  return endpoint && delivery && { endpoint, delivery };
}

/** Takes the organization's delivery whose turn it is, if any, and says when a worker should look again. */
export function claimDelivery(
  { db, config }: CoreServices,
  organizationId: string,
): Promise<{ claim: Claim | undefined; lookAgainAt: number }> {
  return withDeliveryLock(db, organizationId, async (transaction) => {
    const now = Date.now();
    await cancelUnwanted(transaction, organizationId);
    const { ready, nextAt } = chooseTurn(await listLines(transaction, organizationId), now);
    const [first, second] = ready;
    const until = new Date(Date.now() + config.jobPace.takeover);
    return { claim: first && (await lease(transaction, first, until)), lookAgainAt: second ? now : nextAt };
  });
}

/** Keeps the claim's lease from ending while `work` runs. */
export async function whileLeased<Result>(
  { db, config, log }: CoreServices,
  { endpoint }: Claim,
  work: () => Promise<Result>,
): Promise<Result> {
  const { takeover, stallCheck } = config.jobPace;
  const renewal = setInterval(() => {
    db.update(webhookEndpoints)
      .set({ leasedUntil: new Date(Date.now() + takeover) })
      .where(and(eq(webhookEndpoints.id, endpoint.id), isNotNull(webhookEndpoints.leasedUntil)))
      .catch((err) => log.warn({ err }, 'Could not renew the lease on a webhook'));
  }, stallCheck);
  try {
    return await work();
  } finally {
    clearInterval(renewal);
  }
}
