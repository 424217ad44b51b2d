import { z } from 'zod';
import { projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { nameField, organizationRef, slugField } from '../fields.ts';
import type { ProjectName } from './listProjects.ts';

export const newProject = z.object({ slug: slugField, name: nameField.optional() });
export const createProjectInput = organizationRef.extend(newProject.shape);

export async function createProject(
  context: Context,
  input: z.infer<typeof createProjectInput>,
): Promise<ProjectName> {
  const { organization } = await authorizeOrganization(context, input, 'project.create');
  const { slug, name = slug } = input;
  await context.db.transaction(async (db) => {
    const [created] = await db
      .insert(projects)
      .values({ organizationId: organization.id, slug, name })
      .onConflictDoNothing()
      .returning();
    if (!created) {
      throw new AppError(
        'slug_taken',
        `The project ${organization.slug}/${slug} exists already. Choose another slug.`,
      );
    }
    await recordAudit(db, context.actor, inProject(created), { action: 'project.created', name });
  });
  return { organization: organization.slug, slug, name };
}
