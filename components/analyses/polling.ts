import type { Analysis } from './types.ts';

const POLL_MILLISECONDS = 700;

export function isOpen(analysis: Pick<Analysis, 'finishedAt'> | null | undefined): boolean {
  return analysis?.finishedAt === null;
}

export function pollingInterval(analyses: (Analysis | null | undefined)[] = []): number | false {
  return analyses.some(isOpen) && POLL_MILLISECONDS;
}
