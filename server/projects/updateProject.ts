import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { branchField, lineField, nameField, projectRef } from '../fields.ts';
import { repositoryWebUrl } from '../repositories/repositoryWebUrl.ts';

/** A field that is left out stays as it is; null clears it. */
export const updateProjectInput = projectRef.extend({
  name: nameField.optional(),
  repositoryUrl: lineField(2000).nullish(),
  defaultBranch: branchField.nullish(),
});

function checkedRepositoryUrl(remote: string): string {
  const url = repositoryWebUrl(remote);
  if (url) return url;
  throw new AppError(
    'invalid_repository_url',
    'Enter a repository address such as https://github.com/acme/web.',
  );
}

export async function updateProject(
  context: Context,
  input: z.infer<typeof updateProjectInput>,
): Promise<void> {
  const { project } = await authorizeProject(context, input, 'project.update');
  await context.db
    .update(projects)
    .set({
      name: input.name ?? project.name,
      repositoryUrl: input.repositoryUrl && checkedRepositoryUrl(input.repositoryUrl),
      defaultBranch: input.defaultBranch,
    })
    .where(eq(projects.id, project.id));
}
