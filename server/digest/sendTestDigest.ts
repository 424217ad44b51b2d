import { type Context, requireUser } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import type { OrganizationRef } from '../fields.ts';
import { recordJob } from '../jobs/recordJob.ts';
import { spend } from '../limits/spend.ts';
import type { DigestJob } from './deliverDigest.ts';

/** Mails the caller the last seven days, whether or not they subscribe. */
export async function sendTestDigest(context: Context, input: OrganizationRef): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const user = requireUser(context);
  if (!context.config.smtp) {
    throw new AppError('no_email', 'This server sends no email. Ask the operator to set SMTP_URL.');
  }
  const payload: DigestJob = { digest: { organizationId: organization.id, userId: user.id }, week: null };
  await spend(context, ['test-digest', user.id]);
  const job = await recordJob(context, context.db, { queue: 'email', payload });
  job.dispatch();
}
