import { symmetricDecrypt } from 'better-auth/crypto';
import { eq } from 'drizzle-orm';
import { githubIntegrations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { inProject, withAudit } from '../audit/recordAudit.ts';
import type { ProjectRef } from '../fields.ts';

/** Nothing for another host than the token's own, or after LOCALENS_SECRET changed. */
export async function loadToken(
  { db, secret: key }: Context,
  projectId: string,
  repositoryUrl: string,
): Promise<string | undefined> {
  const [saved] = await db
    .select()
    .from(githubIntegrations)
    .where(eq(githubIntegrations.projectId, projectId));
  if (!saved?.token || new URL(saved.repositoryUrl).origin !== new URL(repositoryUrl).origin)
    return undefined;
  return symmetricDecrypt({ key, data: saved.token }).catch(() => undefined);
}

export async function forgetToken(context: Context, input: ProjectRef): Promise<void> {
  const { project } = await authorizeProject(context, input, 'integration.manage');
  await withAudit(context, inProject(project), { action: 'integration.token_forgotten' }, (db) =>
    db.update(githubIntegrations).set({ token: null }).where(eq(githubIntegrations.projectId, project.id)),
  );
}
