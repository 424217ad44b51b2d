import { appendFile } from 'node:fs/promises';
import type { DoctorReport } from '@localens/engine/report';
import { messageOf } from '../../CliError.ts';
import type { Context } from '../../context.ts';
import { folderInRepository } from '../../git/folderInRepository.ts';
import { pathWithin } from '../../pathWithin.ts';
import type { Output } from '../../terminal/output.ts';
import { printStatus } from '../../terminal/status.ts';
import type { FindingList } from '../groupFindings.ts';
import { githubAnnotations } from './annotations.ts';
import { stepSummary } from './stepSummary.ts';

export interface GithubReporter {
  annotate: (list: FindingList, output: Output) => void;
  summarize: (report: DoctorReport, url: string | undefined) => Promise<void>;
}

/** Reports to GitHub Actions on the folder `root`, with paths that start at the repository's root. */
export async function githubReporter(root: string, { cwd, env, stderr }: Context): Promise<GithubReporter> {
  const folder = (await folderInRepository(root, env)) ?? pathWithin(cwd, root) ?? '';
  return {
    annotate(list, output) {
      // To someone who tries --ci in a terminal, workflow commands are only noise.
      if (output.isTerminal && !env.GITHUB_ACTIONS) return;
      for (const annotation of githubAnnotations(list, folder)) output.write(`${annotation}\n`);
    },
    async summarize(report, url) {
      if (!env.GITHUB_STEP_SUMMARY) return;
      try {
        await appendFile(env.GITHUB_STEP_SUMMARY, stepSummary(report, { folder, url }));
      } catch (error) {
        // Losing the summary must not change the verdict.
        printStatus(stderr, 'warning', `GITHUB_STEP_SUMMARY could not be written: ${messageOf(error)}`);
      }
    },
  };
}
