import { z } from 'zod';
import { projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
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
  const created = await context.db
    .insert(projects)
    .values({ organizationId: organization.id, slug, name })
    .onConflictDoNothing()
    .returning({ id: projects.id });
  if (created.length === 0) {
    throw new AppError(
      'slug_taken',
      `The project ${organization.slug}/${slug} exists already. Choose another slug.`,
    );
  }
  return { organization: organization.slug, slug, name };
}
