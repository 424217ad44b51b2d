import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { Role } from '../access/roles.ts';
import type { ProjectRef } from '../fields.ts';

interface Project {
  slug: string;
  name: string;
  repositoryUrl: string | null;
  defaultBranch: string | null;
  findingsKeptDays: number | null;
  organization: { slug: string; name: string };
  /** The caller's. */
  role: Role;
}

export async function getProject(context: Context, input: ProjectRef): Promise<Project> {
  const { project, organization, role } = await authorizeProject(context, input, 'project.read');
  const { slug, name, repositoryUrl, defaultBranch, findingsKeptDays } = project;
  return {
    slug,
    name,
    repositoryUrl,
    defaultBranch,
    findingsKeptDays,
    organization: { slug: organization.slug, name: organization.name },
    role,
  };
}
