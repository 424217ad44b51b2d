import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { describeLayout } from '@localens/engine';
import { pathFiltersOf, printWorkflow, workflowPath } from '@localens/engine/workflow';
import { CliError, messageOf } from '../CliError.ts';
import type { Context } from '../context.ts';
import { diagnose } from '../diagnose.ts';
import { defaultBranch } from '../git/defaultBranch.ts';
import { openProject } from '../openProject.ts';
import { printStatus } from '../terminal/status.ts';
import { unlessNoFiles } from '../transfer/unlessNoFiles.ts';
import type { WorkflowPlace } from './chooseWorkflow.ts';

const OWN_MACHINE = /^(?:localhost|.*\.localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

/** Writes the workflow unless its file exists, and returns the next steps. */
export async function addWorkflow(
  { repository, folder }: WorkflowPlace,
  server: string,
  context: Context,
): Promise<string[]> {
  const { cwd, env, stdout, stderr } = context;
  // Anew, for the config that was just written. The workflow leaves the project and the threshold to it.
  const project = await openProject(folder, repository);
  const diagnosis = await diagnose(project, { only: [] }, context).catch(unlessNoFiles);
  const text = printWorkflow({
    serverUrl: server,
    folder,
    paths: pathFiltersOf({
      folder,
      layout: diagnosis ? describeLayout(diagnosis.apps, project.file) : undefined,
    }),
    defaultBranch: await defaultBranch(repository, env),
    comment: true,
  });

  const path = join(repository, workflowPath(folder));
  const name = relative(cwd, path);
  if (!(await create(path, text))) {
    printStatus(stderr, 'warning', `${name} exists, and was left as it is. Delete it to get a new one.`);
    return [];
  }
  printStatus(stdout, 'success', `Wrote ${name}.`);
  if (OWN_MACHINE.test(new URL(server).hostname)) {
    const problem = `GitHub's runners cannot reach ${server}, from which the workflow gets the CLI.`;
    printStatus(stderr, 'warning', `${problem} Set LOCALENS_API_URL in it to your server's public address.`);
  }
  return [
    "For the workflow's reports, create a key under the project's Settings > API keys, and save it as a secret: `gh secret set LOCALENS_API_KEY`, or Settings > Secrets and variables > Actions on GitHub.",
    `Commit ${project.file} and the workflow.`,
  ];
}

/** False if the file exists. */
async function create(path: string, text: string): Promise<boolean> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    throw new CliError('write_failed', `The workflow could not be written: ${messageOf(error)}`);
  }
}
