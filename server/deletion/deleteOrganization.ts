import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { apiKeys, invitations, members, organizations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { recordAudit, SERVER } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import type { OrganizationRef } from '../fields.ts';
import { hiddenSlug, type RecordedPurge, recordPurge } from './recordPurge.ts';

/** Closes every way into it, and frees its slug. A job then purges it. */
export async function closeOrganization(
  context: Context,
  transaction: Database,
  { id, slug, name }: { id: string; slug: string; name: string },
): Promise<RecordedPurge> {
  // The organization's row last, as whoever changes one of these goes on to need it for the audit log.
  for (const table of [invitations, members, apiKeys])
    await transaction.delete(table).where(eq(table.organizationId, id));
  const deletion = { organizationId: id, slug };
  const closed = await transaction
    .update(organizations)
    .set({ deletion, slug: hiddenSlug() })
    .where(and(eq(organizations.id, id), isNull(organizations.deletion)))
    .returning({ id: organizations.id });
  if (closed.length === 0) throw new AppError('not_found', 'The organization was deleted already.');
  await recordAudit(transaction, context.actor, SERVER, {
    action: 'server.organization_deleted',
    name,
    slug,
  });
  return recordPurge(context, transaction, { id, deletion });
}

export async function deleteOrganization(context: Context, ref: OrganizationRef): Promise<void> {
  const { organization } = await authorizeOrganization(context, ref, 'organization.delete');
  const purge = await context.db.transaction((db) => closeOrganization(context, db, organization));
  await purge.begin();
}
