import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, type ProjectAccess } from '../access/authorize.ts';
import { changesBetween } from '../audit/changesBetween.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { branchField, lineField, nameField, projectRef } from '../fields.ts';
import { repositoryWebUrl } from '../repositories/repositoryWebUrl.ts';

/** A field that is left out stays as it is; null clears it. */
export const updateProjectInput = projectRef.extend({
  name: nameField.optional(),
  repositoryUrl: lineField(2000).nullish(),
  defaultBranch: branchField.nullish(),
  findingsKeptDays: z.int().min(7).max(3650).nullish(),
});

function checkedRepositoryUrl(remote: string): string {
  const url = repositoryWebUrl(remote);
  if (url) return url;
  throw new AppError(
    'invalid_repository_url',
    'Enter a repository address such as https://github.com/acme/web.',
  );
}

function settingsOf({
  name,
  repositoryUrl,
  defaultBranch,
  findingsKeptDays,
}: ProjectAccess['project']): object {
  return { name, repositoryUrl, defaultBranch, findingsKeptDays };
}

export async function updateProject(
  context: Context,
  input: z.infer<typeof updateProjectInput>,
): Promise<void> {
  const { project } = await authorizeProject(context, input, 'project.update');
  await context.db.transaction(async (db) => {
    const [updated = project] = await db
      .update(projects)
      .set({
        name: input.name ?? project.name,
        repositoryUrl: input.repositoryUrl && checkedRepositoryUrl(input.repositoryUrl),
        defaultBranch: input.defaultBranch,
        findingsKeptDays: input.findingsKeptDays,
      })
      .where(eq(projects.id, project.id))
      .returning();
    const changes = changesBetween(settingsOf(project), settingsOf(updated));
    await recordAudit(db, context.actor, inProject(project), { action: 'project.updated', changes });
  });
}
