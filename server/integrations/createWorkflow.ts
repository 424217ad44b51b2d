import { symmetricEncrypt } from 'better-auth/crypto';
import { z } from 'zod';
import { githubIntegrations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, type ProjectAccess } from '../access/authorize.ts';
import { secretChange } from '../audit/changesBetween.ts';
import { inProject, withAudit } from '../audit/recordAudit.ts';
import { branchField, lineField, projectRef } from '../fields.ts';
import { isPrivateAddressError } from '../network/requireAllowedUrl.ts';
import { connectGithub } from '../providers/github.ts';
import { describeProposal } from './describeProposal.ts';
import { loadWorkflowFacts } from './getWorkflowSetup.ts';
import { GithubProblem, type Problem } from './GithubProblem.ts';
import { parseRepository } from './parseRepository.ts';
import { type Proposed, proposeFile } from './proposeFile.ts';
import { loadToken } from './savedToken.ts';

export const createWorkflowInput = projectRef.extend({
  repository: lineField(2000),
  /** Without one, the saved token is used. */
  token: lineField(1000).optional(),
  keepToken: z.boolean().default(false),
  choices: z.object({
    threshold: z.number().min(0).max(100),
    branch: branchField.nullable(),
    filterPaths: z.boolean(),
    comment: z.boolean(),
    slack: z.boolean(),
    selfHosted: z.boolean(),
  }),
});

type Input = z.infer<typeof createWorkflowInput>;
type Outcome = { status: Proposed['status']; url: string } | { status: 'failed'; problem: Problem };

async function propose(context: Context, access: ProjectAccess, input: Input): Promise<Outcome> {
  const { choices } = input;
  const projectId = access.project.id;
  const repository = parseRepository(input.repository);
  if (!repository) throw new GithubProblem('invalid_repository');
  const savedToken = await loadToken(context, projectId, repository.url);
  const token = input.token ?? savedToken;
  if (!token) throw new GithubProblem('no_token');
  if (!/^[!-~]+$/.test(token)) throw new GithubProblem('bad_token');

  const { facts } = await loadWorkflowFacts(context, access);
  const proposal = describeProposal({
    ...facts,
    ...choices,
    paths: choices.filterPaths ? facts.paths : [],
    defaultBranch: choices.branch ?? undefined,
  });
  const ask = await connectGithub(repository, token, context.config.allowedHosts);
  const proposed = await proposeFile(
    (route, parameters) =>
      ask(route, parameters).catch((error: unknown) => {
        throw new GithubProblem(isPrivateAddressError(error) ? 'private_address' : 'unreachable');
      }),
    proposal,
  );

  const pullRequestUrl = 'number' in proposed ? `${repository.url}/pull/${proposed.number}` : null;
  const kept = input.keepToken ? token : savedToken;
  const row = {
    repositoryUrl: repository.url,
    token: kept ? await symmetricEncrypt({ key: context.secret, data: kept }) : null,
    choices,
    pullRequestUrl,
  };
  const url = pullRequestUrl ?? `${repository.url}/blob/HEAD/${proposal.path}`;
  const changes = kept === savedToken ? undefined : secretChange('token', { had: !!savedToken, has: true });
  await withAudit(
    context,
    inProject(access.project),
    { action: 'integration.workflow_proposed', url, changes },
    (db) =>
      db
        .insert(githubIntegrations)
        .values({ projectId, ...row })
        .onConflictDoUpdate({ target: githubIntegrations.projectId, set: row }),
  );
  return { status: proposed.status, url };
}

/** What GitHub refuses is an outcome and no error, as it carries facts such as when to retry. */
export async function createWorkflow(context: Context, input: Input): Promise<Outcome> {
  const access = await authorizeProject(context, input, 'integration.manage');
  try {
    return await propose(context, access, input);
  } catch (error) {
    if (error instanceof GithubProblem) return { status: 'failed', problem: error.problem };
    throw error;
  }
}
