import { DEFAULT_THRESHOLD } from '@localens/engine/report';
import { pathFiltersOf } from '@localens/engine/workflow';
import { desc, eq, sql } from 'drizzle-orm';
import { githubIntegrations, reports, type WorkflowChoices } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, type ProjectAccess } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { resolvesToRefusal } from '../network/resolvesToRefusal.ts';
import { guessLayout } from './guessLayout.ts';
import { parseRepository } from './parseRepository.ts';

const LOCAL_NAME = /^[^.:]+$|\.(?:local|localhost|internal|lan|test|home\.arpa)$/;

interface WorkflowFacts {
  serverUrl: string;
  project: string;
  folder: string;
  paths: string[];
}

interface WorkflowSetup {
  facts: WorkflowFacts;
  choices: WorkflowChoices;
  repositoryUrl: string | null;
  /** Where the saved token may be sent, if there is one. */
  tokenHost: string | null;
  pullRequestUrl: string | null;
  /** GitHub's own runners could not download the CLI from this server. */
  isServerPrivate: boolean;
}

type Report = Pick<
  typeof reports.$inferSelect,
  'id' | 'directory' | 'layout' | 'threshold' | 'repositoryUrl'
>;

/** What the project's latest report tells of it. One from the default branch comes before any other. */
export async function loadWorkflowFacts(
  { db, config }: Context,
  { organization, project }: ProjectAccess,
): Promise<{ facts: WorkflowFacts; report: Report | undefined }> {
  const { id, directory, layout, threshold, repositoryUrl } = reports;
  const [report] = await db
    .select({ id, directory, layout, threshold, repositoryUrl })
    .from(reports)
    .where(eq(reports.projectId, project.id))
    .orderBy(sql`(${reports.branch} = ${project.defaultBranch}) is true desc`, desc(reports.createdAt))
    .limit(1);
  const folder = report?.directory ?? '';
  const known = report?.layout ?? (await guessLayout(db, project.id, report?.id));
  const facts = {
    serverUrl: config.publicUrl,
    project: `${organization.slug}/${project.slug}`,
    folder,
    paths: pathFiltersOf({ folder, layout: known }),
  };
  return { facts, report };
}

export async function getWorkflowSetup(context: Context, input: ProjectRef): Promise<WorkflowSetup> {
  const access = await authorizeProject(context, input, 'project.read');
  const { project } = access;
  const { facts, report } = await loadWorkflowFacts(context, access);
  const [saved] = await context.db
    .select()
    .from(githubIntegrations)
    .where(eq(githubIntegrations.projectId, project.id));
  const server = new URL(facts.serverUrl);
  const repository = saved?.repositoryUrl ?? project.repositoryUrl ?? report?.repositoryUrl;
  return {
    facts,
    choices: saved?.choices ?? {
      threshold: report?.threshold ?? DEFAULT_THRESHOLD,
      branch: project.defaultBranch,
      filterPaths: true,
      comment: true,
      slack: false,
      selfHosted: false,
    },
    repositoryUrl: parseRepository(repository ?? '')?.url ?? null,
    tokenHost: saved?.token ? new URL(saved.repositoryUrl).host : null,
    pullRequestUrl: saved?.pullRequestUrl ?? null,
    isServerPrivate: LOCAL_NAME.test(server.hostname) || (await resolvesToRefusal(server, [])),
  };
}
