import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { organizations, users } from '#db/schema/index.ts';
import { type AuditActor, COMMAND_LINE, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { lineField } from '../fields.ts';
import { type Account, type Balance, balanceOf, lockAccount } from './account.ts';
import { appendEntry } from './appendEntry.ts';
import type { Payer } from './withCredits.ts';

const LARGEST_ADJUSTMENT = 1_000_000_000;

const note = lineField(200).optional();
const credits = z.int('Give a whole number of credits.').min(1).max(LARGEST_ADJUSTMENT);

export const adjustmentSchema = z.discriminatedUnion('action', [
  z.object({ action: z.enum(['grant', 'take_back']), credits, note }),
  z.object({ action: z.enum(['unlimited', 'limited']), note }),
]);
type Adjustment = z.infer<typeof adjustmentSchema>;

function requireTakeable({ isUnlimited, balance, held }: Account, wanted: number): void {
  if (isUnlimited)
    throw new AppError(
      'conflict',
      'The organization is unlimited, so there is nothing to take back. Limit it first.',
    );
  if (wanted <= balance - held) return;
  const why = held > 0 ? `, as ${held} of its ${balance} are held for work under way` : '';
  throw new AppError('conflict', `At most ${balance - held} credits can be taken back${why}.`);
}

export async function findOrganizationId(db: Database, slug: string): Promise<string> {
  const [found] = await db
    .select({ id: organizations.id })
    .from(organizations)
    .where(eq(organizations.slug, slug));
  if (found) return found.id;
  throw new AppError(
    'not_found',
    `No organization has the slug ${slug}. Check it against the list of credits.`,
  );
}

async function actorOf(db: Database, { authorId }: Pick<Payer, 'authorId'>): Promise<AuditActor> {
  const [user] = authorId ? await db.select().from(users).where(eq(users.id, authorId)) : [];
  return user ? { kind: 'user', user } : COMMAND_LINE;
}

/** A grant also ends being unlimited. The caller checks that this is the operator's wish. */
export function adjustCredits(
  db: Database,
  organizationId: string,
  adjustment: Adjustment,
  author: Pick<Payer, 'authorId' | 'authorName'>,
): Promise<Balance> {
  return db.transaction(async (transaction) => {
    const account = await lockAccount(transaction, organizationId);
    const isUnlimited = adjustment.action === 'unlimited';
    const amount = 'credits' in adjustment ? adjustment.credits : 0;
    if (amount === 0 && isUnlimited === account.isUnlimited) return balanceOf(account);
    if (adjustment.action === 'take_back') requireTakeable(account, amount);
    const change = adjustment.action === 'take_back' ? -amount : amount;
    const event = { action: 'credits.adjusted', adjustment: adjustment.action, credits: amount } as const;
    await recordAudit(
      transaction,
      await actorOf(transaction, author),
      { organizationId, projectId: null },
      event,
    );
    const entry = { ...author, kind: adjustment.action, note: adjustment.note, change };
    return balanceOf(await appendEntry(transaction, { ...account, isUnlimited }, entry));
  });
}
