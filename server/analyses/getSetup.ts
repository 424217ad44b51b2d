import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { contextSources } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, type ProjectAccess } from '../access/authorize.ts';
import { locateBrowser } from '../crawler/browser/locateBrowser.ts';
import type { ProjectRef } from '../fields.ts';
import { findModels } from '../models/findModels.ts';
import { findRepositoryUrl } from '../projects/findRepositoryUrl.ts';

interface Setup {
  hasModel: boolean;
  hasBrowser: boolean;
  /** The one that the project's settings or reports name, while it has no repository as a source. */
  offeredRepository: string | null;
}

async function findOfferedRepository(
  db: Database,
  project: ProjectAccess['project'],
): Promise<string | null> {
  const isRepository = and(eq(contextSources.projectId, project.id), eq(contextSources.kind, 'repository'));
  if ((await db.$count(contextSources, isRepository)) > 0) return null;
  return findRepositoryUrl(db, project);
}

export async function getSetup(context: Context, input: ProjectRef): Promise<Setup> {
  const { project } = await authorizeProject(context, input, 'project.read');
  return {
    hasModel: (await findModels(context, project.organizationId)) !== undefined,
    hasBrowser: (await locateBrowser(context.config)) !== undefined,
    offeredRepository: await findOfferedRepository(context.db, project),
  };
}
