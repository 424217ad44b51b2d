import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { workflowPath } from '@localens/engine/workflow';
import { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import { gitContext } from '../git/gitContext.ts';
import { runGit } from '../git/runGit.ts';

export interface WorkflowPlace {
  /** The absolute path of the repository root, the only place where GitHub looks for workflows. */
  repository: string;
  /** The project's folder, from there. */
  folder: string;
}

/** A `suggestion` is for someone who could not be asked. */
export type WorkflowChoice = { kind: 'wanted'; place: WorkflowPlace } | { kind: 'suggestion' | 'none' };

// Any other host may be a GitHub Enterprise Server.
const OTHER_HOST = /(?:\/\/|@)[^/:]*(?:gitlab|bitbucket|codeberg|azure)/i;

/** Whether to add a GitHub Actions workflow, by the flag or by asking. It changes nothing. */
export async function chooseWorkflow(
  root: string,
  { workflow, yes }: { workflow?: boolean; yes?: boolean },
  { env, isInteractive }: Context,
): Promise<WorkflowChoice> {
  if (workflow === false) return { kind: 'none' };
  const repository = await runGit(['rev-parse', '--show-toplevel'], root, env);
  if (!repository) {
    if (!workflow) return { kind: 'none' };
    throw new CliError(
      'not_a_repository',
      `A workflow belongs in a git repository, and git finds none at ${root}.`,
      'Run `git init` first, or leave out --workflow.',
    );
  }

  const { directory: folder = '', remoteUrl = '' } = (await gitContext(root, env)) ?? {};
  const wanted = { kind: 'wanted', place: { repository, folder } } as const;
  if (workflow) return wanted;
  const has = (path: string): boolean => existsSync(join(repository, path));
  if (has(workflowPath(folder)) || has('.gitlab-ci.yml') || OTHER_HOST.test(remoteUrl))
    return { kind: 'none' };
  if (yes || !isInteractive()) return { kind: 'suggestion' };

  const { terminalPrompts } = await import('../terminal/prompts.ts');
  const isAccepted = await terminalPrompts.confirm('Check pull requests with a GitHub Actions workflow?');
  return isAccepted ? wanted : { kind: 'none' };
}
