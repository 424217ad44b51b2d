import { and, eq, gt, gte, ilike, isNull, or, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { containing } from '#db/conditions.ts';
import { creditAccounts, creditLines, organizations } from '#db/schema/index.ts';
import { type Context, requireOperator } from '../access/actor.ts';
import { lineField, organizationRef, type Page, pageSizeField, searchField, toPage } from '../fields.ts';
import { accountColumns, type Balance, balanceOf } from './account.ts';
import { adjustCredits, adjustmentSchema, findOrganizationId } from './adjustCredits.ts';
import { startOfPeriod } from './period.ts';

export const listAccountsInput = z.object({
  search: searchField.default(''),
  cursor: lineField(100).nullish(),
  limit: pageSizeField(20),
});
export const adjustInput = organizationRef.extend({ adjustment: adjustmentSchema });

export interface OrganizationCredits extends Balance {
  organization: string;
  name: string;
  usedIn30Days: number;
}

/** Of every organization on the server. */
export async function readAccounts(
  db: Database,
  { search, cursor, limit }: z.infer<typeof listAccountsInput>,
): Promise<Page<OrganizationCredits>> {
  const { id, slug, name } = organizations;
  const used = db
    .select({ sum: sql`sum(${creditLines.credits})` })
    .from(creditLines)
    .where(and(eq(creditLines.organizationId, id), gte(creditLines.createdAt, startOfPeriod(30))));
  const rows = await db
    .select({
      organization: slug,
      name,
      usedIn30Days: sql`coalesce(${used}, 0)`.mapWith(Number),
      ...accountColumns(db),
    })
    .from(organizations)
    .leftJoin(creditAccounts, eq(creditAccounts.organizationId, id))
    .where(
      and(
        isNull(organizations.deletion),
        or(ilike(slug, containing(search)), ilike(name, containing(search))),
        cursor ? gt(slug, cursor) : undefined,
      ),
    )
    .orderBy(slug)
    .limit(limit + 1);
  const items = rows.map(({ isUnlimited, balance, held, ...row }) => ({
    ...row,
    ...balanceOf({ isUnlimited, balance, held }),
  }));
  return toPage(items, limit, (last) => last.organization);
}

export async function listAccounts(
  context: Context,
  input: z.infer<typeof listAccountsInput>,
): Promise<Page<OrganizationCredits>> {
  requireOperator(context, "see every organization's credits");
  return readAccounts(context.db, input);
}

export async function adjustAccount(context: Context, input: z.infer<typeof adjustInput>): Promise<Balance> {
  const { id, name } = requireOperator(context, 'change credits');
  const organizationId = await findOrganizationId(context.db, input.organization);
  return adjustCredits(context.db, organizationId, input.adjustment, { authorId: id, authorName: name });
}
