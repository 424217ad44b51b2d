import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { rateLimits } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import type { OrganizationRef } from '../fields.ts';
import { recordJob } from '../jobs/recordJob.ts';
import type { DigestJob } from './deliverDigest.ts';

const TESTS_PER_MINUTE = 5;

async function countTest(db: Database, userId: string): Promise<void> {
  const now = Date.now();
  const [counter] = await db
    .insert(rateLimits)
    .values({ key: `test-digest|${userId}`, count: 1, lastRequest: now })
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        count: sql`case when ${rateLimits.lastRequest} < ${now - 60_000} then 1 else ${rateLimits.count} + 1 end`,
        lastRequest: now,
      },
    })
    .returning();
  if (counter && counter.count > TESTS_PER_MINUTE) {
    throw new AppError('rate_limited', 'You sent several tests just now. Wait a minute.', {
      retryAfterSeconds: 60,
    });
  }
}

/** Mails the caller the last seven days, whether or not they subscribe. */
export async function sendTestDigest(context: Context, input: OrganizationRef): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const user = requireUser(context);
  if (!context.config.smtp) {
    throw new AppError('no_email', 'This server sends no email. Ask the operator to set SMTP_URL.');
  }
  const payload: DigestJob = { digest: { organizationId: organization.id, userId: user.id }, week: null };
  const job = await context.db.transaction(async (transaction) => {
    await countTest(transaction, user.id);
    return recordJob(context, transaction, { queue: 'email', payload });
  });
  job.dispatch();
}
