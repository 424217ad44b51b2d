import { eq, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { auditEntries, projects } from '#db/schema/index.ts';
import type { Actor, Context } from '../access/actor.ts';
import type { AuditEvent } from './AuditEvent.ts';
import { asText } from './changesBetween.ts';

export const COMMAND_LINE = { kind: 'command_line' } as const;
export const SYSTEM = { kind: 'system' } as const;

export type AuditActor =
  | Actor
  | typeof COMMAND_LINE
  | typeof SYSTEM
  | { kind: 'user'; user: { name: string; email: string }; personalToken?: never; isCommandLine?: never };

/** Whose log an entry is in, and which project it is about. */
interface Place {
  organizationId: string | null;
  projectId: string | null;
}

/** The operator's log. */
export const SERVER: Place = { organizationId: null, projectId: null };

export function inOrganization({ id }: { id: string }): Place {
  return { organizationId: id, projectId: null };
}

export function inProject({ id, organizationId }: { id: string; organizationId: string }): Place {
  return { organizationId, projectId: id };
}

function columnsOf(
  actor: AuditActor,
): Pick<typeof auditEntries.$inferInsert, 'actorType' | 'actorName' | 'actorEmail' | 'actorToken'> {
  if (actor.kind === 'stranger') throw new Error('A stranger changed something.');
  if (actor.kind === 'apiKey') return { actorType: 'key', actorName: actor.name };
  if (actor.kind !== 'user') return { actorType: actor.kind };
  if (actor.isCommandLine) return { actorType: 'command_line' };
  const { user, personalToken } = actor;
  return {
    actorType: 'person',
    actorName: user.name,
    actorEmail: user.email,
    actorToken: personalToken?.name,
  };
}

/** Call it in the transaction that makes the change, so that neither exists without the other. */
export async function recordAudit(
  transaction: Database,
  actor: AuditActor,
  { organizationId, projectId }: Place,
  { action, changes, ...details }: AuditEvent,
): Promise<void> {
  // A form was saved as it was.
  if (changes?.length === 0) return;
  const slug =
    projectId && transaction.select({ slug: projects.slug }).from(projects).where(eq(projects.id, projectId));
  const stored = Object.entries(details).map(([name, it]) => [
    name,
    typeof it === 'number' ? it : asText(it),
  ]);
  await transaction.insert(auditEntries).values({
    organizationId,
    project: slug && sql`${slug}`,
    action,
    ...columnsOf(actor),
    details: Object.fromEntries(stored),
    changes: changes ?? [],
  });
}

/** For a change that needs no transaction but for its entry. */
export function withAudit(
  { db, actor }: Context,
  place: Place,
  event: AuditEvent,
  change: (transaction: Database) => Promise<unknown>,
): Promise<void> {
  return db.transaction(async (transaction) => {
    await change(transaction);
    await recordAudit(transaction, actor, place, event);
  });
}
