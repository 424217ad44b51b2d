import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import type { SummaryView } from './github/stepSummary.ts';
import { present, type ReportOptions, type Result } from './present.ts';
import type { Verdict } from './verdict.ts';

/** Ends a command that has findings but no score. */
export async function conclude<Document extends SummaryView['shown']>(
  result: Omit<Result, 'shown'> & { document: Document; verdict: Verdict },
  options: ReportOptions,
  context: Context,
): Promise<ExitCode> {
  const { command, verdict, root, document: shown } = result;
  await present({ ...result, shown }, options, context);
  if (!options.ci) return EXIT.done;
  const { summarize } = await import('./github/githubReporter.ts');
  await summarize({ command, verdict, shown }, root, context);
  return verdict.passed ? EXIT.done : EXIT.gateFailed;
}
