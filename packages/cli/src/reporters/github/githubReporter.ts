import { appendFile } from 'node:fs/promises';
import { messageOf } from '../../CliError.ts';
import type { Context } from '../../context.ts';
import { folderForCi } from '../../git/folderInRepository.ts';
import type { Output } from '../../terminal/output.ts';
import { printStatus } from '../../terminal/status.ts';
import type { Result } from '../present.ts';
import { githubAnnotations } from './annotations.ts';
import { stepSummary, type SummaryView } from './stepSummary.ts';

export async function annotate(
  { root, shown }: Pick<Result, 'root' | 'shown'>,
  output: Output,
  context: Context,
): Promise<void> {
  // To someone who tries --ci in a terminal, workflow commands are only noise.
  if (output.isTerminal && !context.env.GITHUB_ACTIONS) return;
  for (const annotation of githubAnnotations(shown, await folderForCi(root, context)))
    output.write(`${annotation}\n`);
}

/** Adds to the job's page, where there is one. */
export async function summarize(view: SummaryView, root: string, context: Context): Promise<void> {
  const { env, stderr } = context;
  if (!env.GITHUB_STEP_SUMMARY) return;
  const markdown = stepSummary(view, await folderForCi(root, context));
  try {
    await appendFile(env.GITHUB_STEP_SUMMARY, markdown);
  } catch (error) {
    // Losing the summary must not change the verdict.
    printStatus(stderr, 'warning', `GITHUB_STEP_SUMMARY could not be written: ${messageOf(error)}`);
  }
}
