import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { apiKeys, organizations, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import type { ProjectRef } from '../fields.ts';
import { hiddenSlug, recordPurge } from './recordPurge.ts';

/**
 * Moves the project into a deleted organization of its own. That is one row whatever its size, frees its slug, and
 * hides it from every query, as all are scoped to an organization. A job then purges it.
 */
export async function deleteProject(context: Context, ref: ProjectRef): Promise<void> {
  // A key for one project can neither create nor delete one.
  await authorizeOrganization(context, ref, 'project.delete');
  const { organization, project } = await authorizeProject(context, ref, 'project.delete');
  const doomed = { id: randomUUID(), deletion: { organizationId: organization.id, slug: organization.slug } };

  const purge = await context.db.transaction(async (db) => {
    await db.insert(organizations).values({ ...doomed, slug: hiddenSlug(), name: organization.name });
    const moved = await db
      .update(projects)
      .set({ organizationId: doomed.id, recheckedUpTo: null })
      .where(and(eq(projects.id, project.id), eq(projects.organizationId, organization.id)))
      .returning({ id: projects.id });
    if (moved.length === 0) throw new AppError('not_found', 'The project was deleted already.');
    await db.delete(apiKeys).where(eq(apiKeys.projectId, project.id));
    await recordAudit(db, context.actor, inProject(project), {
      action: 'project.deleted',
      name: project.name,
    });
    return recordPurge(context, db, doomed);
  });
  await purge.begin();
}
