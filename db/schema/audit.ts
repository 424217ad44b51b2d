import { bigint, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { instantNow } from './columns.ts';
import { organizations } from './organizations.ts';

export const AUDIT_ACTOR_TYPES = ['person', 'key', 'command_line', 'system'] as const;

/** A setting's values as text. Null where it had or has none. */
export interface AuditChange {
  field: string;
  from: string | null;
  to: string | null;
}

/** Rows are only ever added. They name their project and actor as these were, and so outlive both. */
export const auditEntries = pgTable(
  'audit_entries',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    /** Null for what concerns the whole server. */
    organizationId: uuid().references(() => organizations.id, { onDelete: 'cascade' }),
    /** Its slug. */
    project: text(),
    action: text().notNull(),
    actorType: text({ enum: AUDIT_ACTOR_TYPES }).notNull(),
    /** A person's or a key's. */
    actorName: text(),
    actorEmail: text(),
    /** The name of the `localens login` through which a person acted. */
    actorToken: text(),
    details: jsonb().$type<Record<string, string | number>>().notNull(),
    changes: jsonb().$type<AuditChange[]>().notNull(),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.organizationId, table.id), index().on(table.createdAt)],
);
