import { listProjects } from '../api/projects.ts';
import type { Client } from '../api/request.ts';
import { CliError } from '../CliError.ts';
import { isProjectId } from './projectId.ts';

/** The project that the flag or the config names, if any. */
export function namedProject(
  options: { project?: string },
  config: { project?: string },
): string | undefined {
  const project = options.project ?? config.project;
  if (project === undefined || isProjectId(project)) return project;
  throw new CliError(
    'invalid_project',
    `"${project}" does not name a project.`,
    'Write `project` in the config as organization/project, like acme/web.',
  );
}

export async function onlyReachableProject(client: Client): Promise<string> {
  const projects = await listProjects(client, { atLeast: 2 });
  const [only] = projects;
  if (only === undefined) {
    throw new CliError(
      'no_project',
      `The API key reaches no project on ${client.server}.`,
      'Create one with `localens init`, or in the dashboard.',
    );
  }
  if (projects.length > 1) {
    throw new CliError(
      'ambiguous_project',
      `The API key reaches several projects, among them ${projects.slice(0, 5).join(', ')}.`,
      'Choose one with --project, or run `localens init` to save the choice.',
    );
  }
  return only;
}
