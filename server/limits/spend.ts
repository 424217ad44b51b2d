import { createHash } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { rateLimits } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import type { CoreServices } from '../services.ts';
import { RATE_SUBJECTS, type RateName } from './rates.ts';

export type LimitServices = Pick<CoreServices, 'config' | 'db'>;

/** A rate, and who or what is counted. */
export type Allowance = [rate: RateName, subject: string];

/** The database's clock, since those of several servers differ. */
const NOW = sql`(extract(epoch from clock_timestamp()) * 1000)::bigint`;

/** Hashed, so that the table holds no API key, email or network address, and a key has one length. */
function keyOf([rate, subject]: Allowance): string {
  return `${rate}:${createHash('sha256').update(subject).digest('base64url')}`;
}

/**
 * Counts a request or refuses it, in one statement, so that any number of processes share the count.
 * The count drains evenly, and a refusal adds nothing to it. Call this outside a transaction.
 */
export async function spend({ config, db }: LimitServices, allowance: Allowance, wanted = 1): Promise<void> {
  const [rate] = allowance;
  const { limit, seconds } = config.rates[rate];
  if (limit === Infinity) return;
  const cost = Math.min(wanted, limit);
  const { count, lastRequest } = rateLimits;
  const drained = sql`greatest(0, ${NOW} - ${lastRequest}) * ${limit / seconds / 1000}::float8`;
  const total = sql`greatest(0, ${count} - ${drained}) + ${cost}`;
  const counted = await db
    .insert(rateLimits)
    .values({ key: keyOf(allowance), count: cost, lastRequest: NOW })
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: { count: total, lastRequest: NOW },
      setWhere: sql`${total} <= ${limit}`,
    })
    // No request should wait for the disk on account of a count.
    .returning({ commit: sql`set_config('synchronous_commit', 'off', true)` });
  if (counted.length > 0) return;

  const retryAfterSeconds = Math.ceil((cost * seconds) / limit);
  throw new AppError(
    'too_many_requests',
    `Too many ${RATE_SUBJECTS[rate]}. Try again in ${retryAfterSeconds} s. The limit "${rate}" allows ${limit} in ${seconds} s.`,
    { retryAfterSeconds },
  );
}

export async function refund({ db }: LimitServices, allowance: Allowance): Promise<void> {
  await db
    .update(rateLimits)
    .set({ count: sql`greatest(0, ${rateLimits.count} - 1)` })
    .where(eq(rateLimits.key, keyOf(allowance)));
}
