import { desc, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { CREDIT_PURPOSES, creditEntries, creditLines } from '#db/schema/index.ts';
import { dayOf } from '../days.ts';
import { type Account, saveAccount } from './account.ts';

/** After a longer pause, like work starts a new line. */
const LONGEST_PAUSE_MILLISECONDS = 10 * 60_000;
const LINES_SEARCHED = 30;
const SAME = ['kind', 'projectId', 'authorId', 'authorName', 'model'] as const;
const SUMMED = ['words', 'inputTokens', 'outputTokens', 'credits', 'change'] as const;

type Entry = typeof creditEntries.$inferSelect;
type Line = typeof creditLines.$inferSelect;
type NewEntry = Omit<typeof creditEntries.$inferInsert, 'organizationId' | 'balanceAfter'>;

const isWork = ({ kind }: Entry): boolean => CREDIT_PURPOSES.some((purpose) => purpose === kind);

function continues(line: Line, entry: Entry): boolean {
  return (
    SAME.every((field) => line[field] === entry[field]) &&
    dayOf(line.createdAt) === dayOf(entry.createdAt) &&
    entry.createdAt.getTime() - line.endedAt.getTime() <= LONGEST_PAUSE_MILLISECONDS
  );
}

async function findOpenLine(transaction: Database, entry: Entry): Promise<Line | undefined> {
  const recent = await transaction
    .select()
    .from(creditLines)
    .where(eq(creditLines.organizationId, entry.organizationId))
    .orderBy(desc(creditLines.lastEntryId))
    .limit(LINES_SEARCHED);
  // No line reaches across something that the operator did.
  const line = recent.find((it) => !isWork(it) || continues(it, entry));
  return line && isWork(line) ? line : undefined;
}

async function addToLine(transaction: Database, entry: Entry): Promise<void> {
  const { id, ...values } = entry;
  const end = { lastEntryId: id, endedAt: entry.createdAt, balanceAfter: entry.balanceAfter };
  const line = isWork(entry) ? await findOpenLine(transaction, entry) : undefined;
  if (!line) {
    await transaction.insert(creditLines).values({ ...values, ...end });
    return;
  }
  const sums = Object.fromEntries(SUMMED.map((field) => [field, line[field] + entry[field]]));
  await transaction
    .update(creditLines)
    .set({ ...sums, ...end, entries: line.entries + 1 })
    .where(eq(creditLines.id, line.id));
}

/** The only way in which a balance changes. `account` is locked, and is saved with the entry's change. */
export async function appendEntry(
  transaction: Database,
  account: Account,
  entry: NewEntry,
): Promise<Account> {
  const after = { ...account, balance: account.balance + (entry.change ?? 0) };
  await saveAccount(transaction, after);
  const [saved] = await transaction
    .insert(creditEntries)
    .values({
      ...entry,
      organizationId: account.organizationId,
      balanceAfter: after.isUnlimited ? null : after.balance,
    })
    .returning();
  if (saved) await addToLine(transaction, saved);
  return after;
}
