import { and, eq, inArray, ne, notExists } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import * as schema from '#db/schema/index.ts';
import { DELETED_AUTHOR } from './deletedAuthor.ts';

const {
  analyses,
  apiKeys,
  auditEntries,
  channels,
  contextSources,
  members,
  projects,
  releases,
  terms,
  users,
  verdicts,
} = schema;

type Person = { id: string; name: string; email: string };

/** Some rows have a name and no id. They are this person's where no other member and no key goes by that name. */
async function eraseBareName(
  db: Database,
  userId: string,
  organizationId: string,
  name: string,
): Promise<void> {
  const namesakes = db
    .select()
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(and(eq(members.organizationId, organizationId), eq(users.name, name), ne(users.id, userId)));
  const keys = db
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.organizationId, organizationId), eq(apiKeys.name, name)));
  const own = db
    .select({ id: projects.id })
    .from(projects)
    .where(and(eq(projects.organizationId, organizationId), notExists(namesakes), notExists(keys)));
  const sources = db
    .select({ id: contextSources.id })
    .from(contextSources)
    .where(inArray(contextSources.projectId, own));

  await db
    .update(releases)
    .set({ authorName: DELETED_AUTHOR })
    .where(and(inArray(releases.projectId, own), eq(releases.authorName, name)));
  await db
    .update(channels)
    .set({ liveBy: DELETED_AUTHOR })
    .where(and(inArray(channels.projectId, own), eq(channels.liveBy, name)));
  await db
    .update(terms)
    .set({ addedBy: DELETED_AUTHOR })
    .where(and(inArray(terms.projectId, own), eq(terms.addedBy, name)));
  await db
    .update(verdicts)
    .set({ decidedBy: DELETED_AUTHOR })
    .where(and(inArray(verdicts.projectId, own), eq(verdicts.decidedBy, name)));
  await db
    .update(analyses)
    .set({ startedBy: DELETED_AUTHOR })
    .where(and(inArray(analyses.sourceId, sources), eq(analyses.startedBy, name)));
}

/** What a person wrote stays, without their name. The audit log keeps it until its entries expire. */
export async function eraseName(db: Database, { id, name, email }: Person): Promise<void> {
  const { changes, comments, conflicts, machineRuns, reviewRuns, creditEntries, creditLines } = schema;
  for (const table of [changes, comments, conflicts, machineRuns, reviewRuns, creditEntries, creditLines])
    await db.update(table).set({ authorId: null, authorName: DELETED_AUTHOR }).where(eq(table.authorId, id));

  // The log knows the organizations that they have left, and the names that they had there.
  const past = await db
    .selectDistinct({ organizationId: auditEntries.organizationId, name: auditEntries.actorName })
    .from(auditEntries)
    .where(eq(auditEntries.actorEmail, email));
  const present = await db
    .select({ organizationId: members.organizationId })
    .from(members)
    .where(eq(members.userId, id));
  const names = new Set([name, ...past.flatMap((entry) => entry.name ?? [])]);
  for (const organizationId of new Set([...past, ...present].flatMap((it) => it.organizationId ?? [])))
    for (const known of names) await eraseBareName(db, id, organizationId, known);
}
