import { dayOf } from '../days.ts';
import { AppError } from '../errors.ts';

/** An empty list would pass for a clean report, and in a comparison make every finding new or fixed. */
export function requireFindings({
  id,
  findingsPrunedAt,
}: {
  id: string;
  findingsPrunedAt: Date | null;
}): void {
  if (!findingsPrunedAt) return;
  throw new AppError(
    'findings_pruned',
    `The findings of report ${id} were deleted on ${dayOf(findingsPrunedAt)}, as it is older than the project keeps them. Its scores and counts remain. Use a newer report.`,
  );
}
