import * as z from 'zod/mini';
import { isProjectId } from '../connection/projectId.ts';
import { pageOf, readPages } from './readPages.ts';
import { type Client, request, requestWithRetries } from './request.ts';

const projectIdSchema = z
  .pipe(
    z.object({ organization: z.string(), slug: z.string() }),
    z.transform(({ organization, slug }) => `${organization}/${slug}`),
  )
  .check(z.refine(isProjectId));
const pageSchema = pageOf(projectIdSchema);

/** The projects that the key reaches, as organization/project. Stops early once it has `atLeast`. */
export function listProjects(client: Client, { atLeast = Infinity } = {}): Promise<string[]> {
  return readPages({ path: '/api/v1/projects', atLeast }, (path) =>
    requestWithRetries(client, { method: 'GET', path }, pageSchema),
  );
}

export function createProject(client: Client, project: string): Promise<string> {
  const [organization, slug] = project.split('/');
  return request(
    client,
    {
      method: 'POST',
      path: `/api/v1/organizations/${organization}/projects`,
      body: JSON.stringify({ slug }),
    },
    projectIdSchema,
  );
}
