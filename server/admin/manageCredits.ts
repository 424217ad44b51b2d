import { z } from 'zod';
import { type Balance, readBalance } from '../credits/account.ts';
import { adjustCredits, adjustmentSchema, findOrganizationId } from '../credits/adjustCredits.ts';
import { type OrganizationCredits, readAccounts } from '../credits/operatorCredits.ts';
import { lineField, parseInput } from '../fields.ts';
import type { CoreServices } from '../services.ts';

const PAGE_SIZE = 500;

const amount = z
  .string()
  .regex(/^\d+$/, 'Write a whole number without separators, such as 50000.')
  .transform(Number);

export const manageCreditsInput = z
  .object({
    organization: lineField(100).optional(),
    grant: amount.optional(),
    takeBack: amount.optional(),
    unlimited: z.literal(true).optional(),
    limited: z.literal(true).optional(),
    note: z.string().optional(),
  })
  .transform(({ organization, grant, takeBack, unlimited, limited, note }) => ({
    organization,
    changes: [
      grant !== undefined && { action: 'grant', credits: grant, note },
      takeBack !== undefined && { action: 'take_back', credits: takeBack, note },
      unlimited && { action: 'unlimited', note },
      limited && { action: 'limited', note },
    ].filter(Boolean),
  }))
  .refine(
    ({ changes }) => changes.length <= 1,
    'Pass only one of --grant, --take-back, --unlimited and --limited.',
  )
  .refine(
    ({ organization, changes }) => organization || changes.length === 0,
    'Name one with --organization.',
  );

/** Lists all balances, or gives one organization's after the change, if there is one. */
export async function manageCredits(
  { db }: CoreServices,
  { organization, changes: [change] }: z.infer<typeof manageCreditsInput>,
): Promise<{ items: OrganizationCredits[] } | Balance> {
  if (organization) {
    const id = await findOrganizationId(db, organization);
    if (!change) return readBalance(db, id);
    return adjustCredits(db, id, parseInput(adjustmentSchema, change), { authorId: null, authorName: '' });
  }
  const items: OrganizationCredits[] = [];
  let cursor: string | null = null;
  do {
    const page = await readAccounts(db, { search: '', cursor, limit: PAGE_SIZE });
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return { items };
}
