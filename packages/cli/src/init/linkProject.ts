import { fetchIdentity, type Identity } from '../api/account.ts';
import { ApiError } from '../api/ApiError.ts';
import { createProject, listProjects } from '../api/projects.ts';
import type { Client } from '../api/request.ts';
import { CliError } from '../CliError.ts';
import type { Prompts } from '../terminal/prompts.ts';
import { isSlug } from './suggestSlug.ts';

export interface LinkRequest {
  /** The project that the flag or the config names. */
  named: string | undefined;
  suggestedSlug: string;
  yes: boolean;
  /** Absent when nobody can be asked. */
  prompts: Prompts | undefined;
}

export interface Link {
  project: string;
  isNew: boolean;
}

interface Choices {
  projects: string[];
  /** Those in which the key might create a project. */
  organizations: string[];
}

const CREATE = 'create';

/** Finds or creates the folder's project on the server. Nothing, if that needs an answer that nobody gave. */
export async function linkProject(client: Client, request: LinkRequest): Promise<Link | undefined> {
  const organizations = creatableIn(await fetchIdentity(client));
  const projects = await listProjects(client);
  const { named, prompts, yes } = request;

  const choices = { projects, organizations };
  const project =
    named ?? (prompts ? await askForProject(choices, request, prompts) : guessProject(choices, request));
  if (project === undefined) return undefined;
  if (projects.includes(project)) return { project, isNew: false };

  // A name that was typed before may be a typo, so it is not created without a word.
  if (named && !yes && !(await prompts?.confirm(`${project} was not found on the server. Create it?`))) {
    throw new CliError(
      'project_not_found',
      `The key reaches no project ${project} on ${client.server}.`,
      'Add --yes to create it, or name another with --project.',
    );
  }
  return { project: await createProject(client, project).catch(explainRefusal(project)), isNew: true };
}

function creatableIn({ apiKey, organizations }: Identity): string[] {
  return apiKey?.scope === 'project' ? [] : organizations.map(({ slug }) => slug);
}

function sameNamed(projects: readonly string[], slug: string): string[] {
  return projects.filter((project) => project.endsWith(`/${slug}`));
}

function guessProject(
  { projects, organizations }: Choices,
  { suggestedSlug, yes }: LinkRequest,
): string | undefined {
  const matches = projects.length === 1 ? projects : sameNamed(projects, suggestedSlug);
  if (matches.length === 1) return matches[0];
  return yes && organizations.length === 1 ? `${organizations[0]}/${suggestedSlug}` : undefined;
}

async function askForProject(
  { projects, organizations }: Choices,
  { suggestedSlug }: LinkRequest,
  prompts: Prompts,
): Promise<string | undefined> {
  const [firstOrganization] = organizations;
  if (firstOrganization === undefined && projects.length <= 1) return projects[0];

  if (projects.length > 0) {
    const options = projects.map(toOption);
    if (firstOrganization) options.push({ value: CREATE, label: 'A new project' });
    const [likely] = sameNamed(projects, suggestedSlug);
    const answer = await prompts.select('Which project is this?', options, likely);
    if (answer !== CREATE) return answer;
  }

  const organization =
    organizations.length === 1
      ? firstOrganization
      : await prompts.select('In which organization?', organizations.map(toOption));
  const slug = await prompts.text(`Name the new project in ${organization}`, suggestedSlug, (text) =>
    isSlug(text) ? undefined : 'Use up to 48 lowercase letters and digits, with - or _ between them.',
  );
  return `${organization}/${slug}`;
}

function toOption(value: string): { value: string; label: string } {
  return { value, label: value };
}

function explainRefusal(project: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof ApiError && error.status === 409) {
      throw new CliError(
        error.code,
        `${project} exists, but the key does not reach it.`,
        'Use a key that does, or name another project with --project.',
      );
    }
    if (error instanceof ApiError && error.status === 404) {
      throw new CliError(
        error.code,
        `${project} cannot be created: the key reaches no such organization.`,
        '`localens whoami` lists those that it does.',
      );
    }
    throw error;
  };
}
