import { eq } from 'drizzle-orm';
import { projects } from '#db/schema/index.ts';
import { type Context, requireKnownActor } from '../../access/actor.ts';
import { authorizeProject, type ProjectAccess, requirePermission } from '../../access/authorize.ts';
import { AppError } from '../../errors.ts';
import { parseInput, projectRef } from '../../fields.ts';

/** Who pays: the project that the request names, or else that of the key, or else the key's organization. */
export async function authorizeReview(
  context: Context,
  name: string | undefined,
): Promise<{ organizationId: string; project?: ProjectAccess['project'] | undefined }> {
  const actor = requireKnownActor(context);
  if (name !== undefined) {
    const [organization, slug] = name.split('/');
    const ref = parseInput(projectRef, { organization, project: slug });
    const { project } = await authorizeProject(context, ref, 'review.run');
    return { organizationId: project.organizationId, project };
  }
  if (actor.kind === 'user') {
    throw new AppError(
      'invalid_input',
      'A personal token does not say who pays. Add "project": "organization/project" to the body.',
    );
  }
  requirePermission(actor.role, 'review.run');
  const [project] = actor.projectId
    ? await context.db.select().from(projects).where(eq(projects.id, actor.projectId))
    : [];
  return { organizationId: actor.organizationId, project };
}
