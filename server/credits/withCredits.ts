import type { Database } from '#db/client.ts';
import type { CreditPurpose } from '#db/schema/index.ts';
import { NO_USAGE, type TokenUsage } from '../models/usage.ts';
import type { CoreServices } from '../services.ts';
import { lockAccount } from './account.ts';
import { appendEntry } from './appendEntry.ts';
import { drawFromHold, placeHold, releaseHold, renewHold } from './holds.ts';

const RENEWALS_PER_LIFETIME = 4;

export interface Payer {
  organizationId: string;
  projectId?: string | null;
  authorId: string | null;
  authorName: string;
}

interface Cost {
  /** Zero records the tokens alone. */
  credits: number;
  /** The words that the price was counted from. */
  words?: number;
  usage?: TokenUsage;
  /** The model's name, or the engine's. */
  model?: string;
}

/**
 * Call it last in the transaction that saves the work, as the organization's other charges wait until that ends.
 * Gives the credits charged, which in sum never exceed the worst case.
 */
export type Charge = (transaction: Database, cost: Cost) => Promise<number>;

interface Order {
  payer: Payer;
  worstCase: number;
  purpose: CreditPurpose;
  /** How long the hold outlives a process that died. */
  holdMilliseconds?: number;
}

function assertCredits(credits: number): void {
  if (!Number.isSafeInteger(credits) || credits < 0)
    throw new RangeError(`${credits} is no number of credits.`);
}

function createCharge({ payer, worstCase, purpose }: Order, holdId: string | undefined): Charge {
  const { organizationId, projectId, authorId, authorName } = payer;
  let charged = 0;
  return async (transaction, { credits: price, words, usage = NO_USAGE, model }) => {
    assertCredits(price);
    const account = await lockAccount(transaction, organizationId);
    const drawn = holdId ? await drawFromHold(transaction, holdId, Math.min(price, worstCase)) : undefined;
    // Work that began while the account was unlimited stays free.
    const isMetered = holdId !== undefined && !account.isUnlimited;
    // A process that stalled until its hold lapsed keeps its work, and pays what nobody else has claimed.
    const ceiling = isMetered ? account.balance - account.held : Infinity;
    const credits = drawn ?? Math.min(price, Math.max(worstCase - charged, 0), ceiling);
    charged += credits;
    if (credits > 0 || usage.inputTokens + usage.outputTokens > 0) {
      const entry = { kind: purpose, projectId, authorId, authorName, model, words, credits, ...usage };
      const held = account.held - (drawn ?? 0);
      await appendEntry(transaction, { ...account, held }, { ...entry, change: isMetered ? -credits : 0 });
    }
    return credits;
  };
}

/**
 * Holds the worst case while `work` runs, or refuses with `out_of_credits`. What `work` does not charge is freed,
 * also if it throws. It holds at least one credit, so that text without words cannot reach a paid service for
 * an organization that has none: work that is free by nature does not belong in here.
 */
export async function withCredits<Result>(
  { db, log, config }: Pick<CoreServices, 'db' | 'log' | 'config'>,
  order: Order,
  work: (charge: Charge) => Promise<Result>,
): Promise<Result> {
  const { payer, worstCase, holdMilliseconds: lifetime = config.jobPace.creditHold } = order;
  const { organizationId } = payer;
  assertCredits(worstCase);
  const holdId = await placeHold(db, { organizationId, credits: Math.max(worstCase, 1), lifetime });
  const charge = createCharge(order, holdId);
  if (!holdId) return work(charge);

  const renewal = setInterval(() => {
    renewHold(db, holdId, lifetime).catch((err) => log.warn({ err }, 'Could not renew a hold on credits'));
  }, lifetime / RENEWALS_PER_LIFETIME).unref();
  try {
    return await work(charge);
  } finally {
    clearInterval(renewal);
    // It lapses anyway, so this must not hide the work's outcome.
    await releaseHold(db, organizationId, holdId).catch((err) => log.warn({ err }, 'Could not free credits'));
  }
}
