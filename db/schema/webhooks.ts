import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, jsonb, pgEnum, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { id, instant, instantNow } from './columns.ts';
import { owningOrganizationId } from './organizations.ts';
import { projects } from './projects.ts';

export const SIGNATURE_FORMS = ['standard', 'better-i18n', 'better-i18n-timestamped'] as const;
export type SignatureForm = (typeof SIGNATURE_FORMS)[number];

export const ENDPOINT_KINDS = ['webhook', 'slack'] as const;
export type EndpointKind = (typeof ENDPOINT_KINDS)[number];

export const webhookEndpoints = pgTable(
  'webhook_endpoints',
  {
    id: id(),
    organizationId: owningOrganizationId(),
    /** Null for an endpoint of the whole organization. */
    projectId: uuid().references(() => projects.id, { onDelete: 'cascade' }),
    kind: text({ enum: ENDPOINT_KINDS }).notNull().default('webhook'),
    name: text(),
    /** Masked for Slack, whose real address is its `secret`. */
    url: text().notNull(),
    events: text().array().notNull(),
    signature: text({ enum: SIGNATURE_FORMS }).notNull(),
    /** Encrypted, like the one before it, which goes on signing for a while after a rotation. */
    secret: text().notNull(),
    previousSecret: text(),
    rotatedAt: instant(),
    /** Why nothing is sent to it: someone paused it, it said that it is gone, or it failed for days. */
    disabledBy: text({ enum: ['person', 'gone', 'failing'] }),
    /** The failed attempts since the last success, and when the first was. */
    failures: integer().notNull().default(0),
    failingSince: instant(),
    /** A worker is sending to it. If that worker dies, another takes over at this time. */
    leasedUntil: instant(),
    lastAttemptAt: instant(),
    /** What its last Retry-After asked for. */
    throttledUntil: instant(),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.organizationId, table.projectId), index().on(table.projectId)],
);

export type DeliveryFailure =
  | 'status'
  | 'redirect'
  | 'refused'
  | 'unknown_host'
  | 'timeout'
  | 'connection'
  | 'secret';

export interface DeliveryAttempt {
  at: string;
  milliseconds: number;
  status: number | null;
  failure: DeliveryFailure | null;
  /** The start of the response, or the error where there was none. */
  detail: string;
}

export const deliveryStatus = pgEnum('delivery_status', ['pending', 'delivered', 'failed', 'cancelled']);

/** One event on its way to one endpoint. Sending it again by hand makes another row with the same event. */
export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    endpointId: uuid()
      .notNull()
      .references(() => webhookEndpoints.id, { onDelete: 'cascade' }),
    eventId: text().notNull(),
    eventType: text().notNull(),
    /** The exact text that is signed and sent. */
    body: text().notNull(),
    /** An endpoint gets the deliveries of one topic in order, whatever is retried. */
    topic: text(),
    /** A test or a redelivery. Someone is watching, so it is tried once. */
    isManual: boolean().notNull().default(false),
    status: deliveryStatus().notNull().default('pending'),
    attempts: jsonb().$type<DeliveryAttempt[]>().notNull().default([]),
    nextAttemptAt: instant(),
    createdAt: instantNow(),
  },
  (table) => [
    index().on(table.endpointId, table.id),
    index('webhook_deliveries_pending')
      .on(table.endpointId)
      .where(sql`${table.status} = 'pending'`),
  ],
);

/** What the operator's mirror holds of a project. */
export const mirrorStates = pgTable('mirror_states', {
  projectId: uuid()
    .primaryKey()
    .references(() => projects.id, { onDelete: 'cascade' }),
  /** A hash of the mirror's place and public address. A row with another one describes another mirror. */
  destination: text().notNull(),
  /** The number of the last release that was copied whole. */
  release: bigint({ mode: 'number' }),
  mirroredAt: instant(),
  /** Why the last run failed. */
  error: text(),
  attemptedAt: instantNow(),
});
