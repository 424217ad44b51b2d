import type { alertRules } from '#db/schema/index.ts';

type BranchFilter = Pick<typeof alertRules.$inferSelect, 'branches' | 'patterns'>;

/** `*` stands for any text, slashes too. Without a regular expression, which many stars would make slow. */
function matches(pattern: string, branch: string): boolean {
  const [start = '', ...middle] = pattern.split('*');
  const end = middle.pop();
  if (end === undefined) return branch === pattern;
  if (!branch.startsWith(start)) return false;
  let position = start.length;
  for (const part of middle) {
    const found = branch.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return branch.slice(position).endsWith(end);
}

/** Where either branch is unknown, a report counts as the default branch's: a missed alert is the worse mistake. */
export function coversBranch(
  { branches, patterns }: BranchFilter,
  branch: string | null,
  defaultBranch: string | null,
): boolean {
  if (branches === 'all') return true;
  if (branches === 'default') return branch === null || defaultBranch === null || branch === defaultBranch;
  return patterns.some((pattern) => matches(pattern, branch ?? ''));
}
