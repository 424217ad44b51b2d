import type { ReportSummary } from '#components/reports/types.ts';

// One side of a comparison, as the address spells it: a report's id, or "branch:main" for a branch's newest.
const BRANCH_PREFIX = 'branch:';

export function branchSide(branch: string): string {
  return BRANCH_PREFIX + branch;
}

export function parseSide(side: string): { id: string } | { branch: string } {
  return side.startsWith(BRANCH_PREFIX) ? { branch: side.slice(BRANCH_PREFIX.length) } : { id: side };
}

type Candidate = Pick<ReportSummary, 'id' | 'branch' | 'source'>;

/** The newest report against the nearest earlier one that is like it. `reports` are newest first. */
export function defaultSides([head, ...earlier]: Candidate[]): { base?: string; head?: string } {
  const sameTool = earlier.filter(({ source }) => source === head?.source);
  const base = sameTool.find(({ branch }) => branch === head?.branch) ?? sameTool[0] ?? earlier[0];
  return { base: base?.id, head: head?.id };
}
