import { and, desc, eq, getTableColumns, lt, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { creditLines, LEDGER_KINDS, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { organizationRef, type Page, pageSizeField, serialCursorField, toPage } from '../fields.ts';

export const listLedgerInput = organizationRef.extend({
  cursor: serialCursorField,
  limit: pageSizeField(50),
});

export const ledgerLine = z.object({
  id: z.int(),
  kind: z.enum(LEDGER_KINDS),
  project: z.string().nullable(),
  authorName: z.string().describe('A person or a key. Empty for the server itself.'),
  model: z.string().nullable(),
  note: z.string().nullable(),
  entries: z.int().describe('How many charges it sums up.'),
  lastEntryId: z.int().describe('Lines are in the order of their last entries.'),
  words: z.int(),
  inputTokens: z.int(),
  outputTokens: z.int(),
  credits: z.int().describe('The price of the work, also where the organization was unlimited.'),
  change: z.int().describe('What it did to the balance.'),
  balanceAfter: z.int().nullable().describe('After its last entry. Null while unlimited.'),
  createdAt: z.date(),
  endedAt: z.date(),
});
export type LedgerLine = z.infer<typeof ledgerLine>;

/** The newest first. */
export async function readLines(
  db: Database,
  organizationId: string,
  { where, limit }: { where: SQL | undefined; limit: number },
): Promise<LedgerLine[]> {
  const rows = await db
    .select({ ...getTableColumns(creditLines), project: projects.slug })
    .from(creditLines)
    .leftJoin(projects, eq(projects.id, creditLines.projectId))
    .where(and(eq(creditLines.organizationId, organizationId), where))
    .orderBy(desc(creditLines.lastEntryId))
    .limit(limit);
  return rows.map((row) => ledgerLine.parse(row));
}

export async function listLedger(
  context: Context,
  { cursor, limit, ...ref }: z.infer<typeof listLedgerInput>,
): Promise<Page<LedgerLine>> {
  const { organization } = await authorizeOrganization(context, ref, 'usage.read');
  const where = cursor ? lt(creditLines.lastEntryId, Number(cursor)) : undefined;
  const lines = await readLines(context.db, organization.id, { where, limit: limit + 1 });
  return toPage(lines, limit, (last) => last.lastEntryId);
}
