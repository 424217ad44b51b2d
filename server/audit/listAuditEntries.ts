import { and, desc, eq, isNull, like, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { startingWith } from '#db/conditions.ts';
import { AUDIT_ACTOR_TYPES, auditEntries } from '#db/schema/index.ts';
import { type Context, requireOperator } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import {
  lineField,
  organizationRef,
  type Page,
  pageSizeField,
  serialCursorField,
  toPage,
} from '../fields.ts';
import type { AuditAction } from './AuditEvent.ts';
import { AUDIT_KINDS, type AuditKind } from './kinds.ts';

/** Without an organization, the operator's log of what concerns the whole server. */
export const logRef = organizationRef.partial();
type LogRef = z.infer<typeof logRef>;

export const auditFilter = z.object({
  project: lineField(100).optional().describe('A slug, also that of a deleted project.'),
  kind: z.enum(AUDIT_KINDS).optional().describe('The part of an action before its dot.'),
  actorType: z.enum(AUDIT_ACTOR_TYPES).optional(),
  actor: lineField(254).optional().describe("A person's email address, or a key's name."),
  cursor: serialCursorField,
  limit: pageSizeField(50),
});
export const listAuditEntriesInput = logRef.extend(auditFilter.shape);

export const auditEntry = z.object({
  id: z.int(),
  action: z.string().describe('Such as member.role_changed.'),
  project: z.string().nullable(),
  actor: z.object({
    type: z.enum(AUDIT_ACTOR_TYPES),
    name: z.string().nullable(),
    email: z.string().nullable(),
    token: z.string().nullable().describe('The `localens login` through which a person acted.'),
  }),
  details: z.record(z.string(), z.union([z.string(), z.number()])),
  changes: z.array(z.object({ field: z.string(), from: z.string().nullable(), to: z.string().nullable() })),
  createdAt: z.date(),
});
type AuditEntry = z.infer<typeof auditEntry> & { action: AuditAction };

interface AuditChoices {
  projects: string[];
  kinds: AuditKind[];
  actors: { type: AuditEntry['actor']['type']; name: string | null; actor: string | null }[];
}

const { id, action, project, actorType, actorName, actorEmail, actorToken } = auditEntries;
const actorHandle = sql<string | null>`coalesce(${actorEmail}, ${actorName})`;

async function authorizeLog(context: Context, { organization }: LogRef): Promise<SQL> {
  if (organization === undefined) {
    requireOperator(context, "read the server's audit log");
    return isNull(auditEntries.organizationId);
  }
  const access = await authorizeOrganization(context, { organization }, 'audit.read');
  return eq(auditEntries.organizationId, access.organization.id);
}

/** The newest first. */
export async function listAuditEntries(
  context: Context,
  filter: z.infer<typeof listAuditEntriesInput>,
): Promise<Page<AuditEntry>> {
  const isInLog = await authorizeLog(context, filter);
  const { details, changes, createdAt } = auditEntries;
  const actor = { type: actorType, name: actorName, email: actorEmail, token: actorToken };
  const rows = await context.db
    .select({ id, action: sql<AuditAction>`${action}`, project, actor, details, changes, createdAt })
    .from(auditEntries)
    .where(
      and(
        isInLog,
        filter.project ? eq(project, filter.project) : undefined,
        filter.kind && like(action, startingWith(`${filter.kind}.`)),
        filter.actorType && eq(actorType, filter.actorType),
        filter.actor ? eq(actorHandle, filter.actor) : undefined,
        filter.cursor ? lt(id, Number(filter.cursor)) : undefined,
      ),
    )
    .orderBy(desc(id))
    .limit(filter.limit + 1);
  return toPage(rows, filter.limit, (last) => last.id);
}

function listActors(db: Database, isInLog: SQL): Promise<AuditChoices['actors']> {
  return db
    .selectDistinctOn([actorType, actorHandle], { type: actorType, name: actorName, actor: actorHandle })
    .from(auditEntries)
    .where(isInLog)
    .orderBy(actorType, actorHandle, desc(id));
}

/** What the log can be filtered by: all that it names, whether or not that still exists. */
export async function listAuditChoices(context: Context, ref: LogRef): Promise<AuditChoices> {
  const { db } = context;
  const isInLog = await authorizeLog(context, ref);
  const pairs = await db
    .selectDistinct({ project, action })
    .from(auditEntries)
    .where(isInLog)
    .orderBy(project);
  return {
    projects: [...new Set(pairs.flatMap((pair) => pair.project ?? []))],
    kinds: AUDIT_KINDS.filter((kind) => pairs.some((pair) => pair.action.startsWith(`${kind}.`))),
    actors: await listActors(db, isInLog),
  };
}
