import type { Progress } from '@localens/engine';
import type { Context } from './context.ts';
import { whileShowing } from './terminal/progress.ts';

const PHASES = {
  discover: 'Finding locale files',
  catalogs: 'Reading locale files',
  scan: 'Scanning source files',
  rules: 'Checking',
};

/** Shows the engine's phases while it reads a project. */
export function withProgress<Result>(
  { stderr }: Context,
  run: (onProgress: (step: Progress) => void) => Promise<Result>,
): Promise<Result> {
  return whileShowing(stderr, (progress) => run((step) => progress.update(PHASES[step.phase], step)));
}
