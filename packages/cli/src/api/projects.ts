import * as z from 'zod/mini';
import { isProjectId } from '../connection/projectId.ts';
import { type Client, request, requestWithRetries } from './request.ts';

const projectIdSchema = z
  .pipe(
    z.object({ organization: z.string(), slug: z.string() }),
    z.transform(({ organization, slug }) => `${organization}/${slug}`),
  )
  .check(z.refine(isProjectId));
const pageSchema = z.object({ items: z.array(projectIdSchema), nextCursor: z.nullish(z.string()) });

/** The projects that the key reaches, as organization/project. Stops early once it has `atLeast`. */
export async function listProjects(client: Client, { atLeast = Infinity } = {}): Promise<string[]> {
  const projects: string[] = [];
  const visited = new Set<string>();
  let query = '';
  while (projects.length < atLeast && !visited.has(query)) {
    visited.add(query);
    const page = await requestWithRetries(
      client,
      { method: 'GET', path: `/api/v1/projects${query}` },
      pageSchema,
    );
    projects.push(...page.items);
    if (!page.nextCursor) break;
    query = `?cursor=${encodeURIComponent(page.nextCursor)}`;
  }
  return projects;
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
