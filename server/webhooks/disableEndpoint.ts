import { and, eq, inArray, not } from 'drizzle-orm';
import { createTranslator } from 'next-intl';
import type { Database } from '#db/client.ts';
import {
  members,
  organizations,
  projects,
  users,
  webhookDeliveries,
  webhookEndpoints,
} from '#db/schema/index.ts';
import { DEFAULT_LOCALE, knownLocale, type Locale } from '#i18n/locales.ts';
import de from '#messages/de/webhooks.json' with { type: 'json' };
import en from '#messages/en/webhooks.json' with { type: 'json' };
import { can, ROLES } from '../access/roles.ts';
import { recordAudit, SYSTEM } from '../audit/recordAudit.ts';
import { dashboardPath } from '../dashboardPath.ts';
import type { Email } from '../email/deliverEmail.ts';
import { type RecordedJob, recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { isPending } from './claimDelivery.ts';
import { describeEndpoint } from './describeEndpoint.ts';
import type { Endpoint } from './findEndpoint.ts';

type Reason = 'gone' | 'failing';

const MESSAGES: Record<Locale, typeof en> = { en, de };
const MANAGERS = ROLES.filter((role) => can(role, 'webhook.manage'));

async function composeNotices(
  db: Database,
  publicUrl: string,
  endpoint: Endpoint,
  reason: Reason,
): Promise<Email[]> {
  const admins = await db
    .select({
      to: users.email,
      chosen: users.locale,
      organization: organizations.slug,
      project: projects.slug,
    })
    .from(webhookEndpoints)
    .innerJoin(organizations, eq(organizations.id, webhookEndpoints.organizationId))
    .leftJoin(projects, eq(projects.id, webhookEndpoints.projectId))
    .innerJoin(members, eq(members.organizationId, organizations.id))
    .innerJoin(users, eq(users.id, members.userId))
    .where(and(eq(webhookEndpoints.id, endpoint.id), inArray(members.role, MANAGERS)));
  const { name } = describeEndpoint(endpoint);
  return admins.map(({ to, chosen, organization, project }) => {
    const locale = knownLocale(chosen) ?? DEFAULT_LOCALE;
    const t = createTranslator({ locale, messages: MESSAGES[locale], namespace: 'webhooks.email' });
    const owner = project ? `${organization}/${project}` : organization;
    const url = `${publicUrl}${dashboardPath(organization, project)}/settings/webhooks`;
    return { to, subject: t('subject', { name }), text: t(reason, { name, owner, url }) };
  });
}

/** Cancels what waits for it, and tells the admins. Dispatch the jobs after the commit. */
export async function disableEndpoint(
  services: CoreServices,
  transaction: Database,
  endpoint: Endpoint,
  reason: Reason,
): Promise<RecordedJob[]> {
  const { smtp, publicUrl } = services.config;
  await transaction
    .update(webhookEndpoints)
    .set({ disabledBy: reason })
    .where(eq(webhookEndpoints.id, endpoint.id));
  await transaction
    .update(webhookDeliveries)
    .set({ status: 'cancelled', nextAttemptAt: null })
    .where(and(eq(webhookDeliveries.endpointId, endpoint.id), isPending, not(webhookDeliveries.isManual)));
  await recordAudit(transaction, SYSTEM, endpoint, {
    action: 'webhook.disabled',
    ...describeEndpoint(endpoint),
    reason,
  });
  const jobs: RecordedJob[] = [];
  for (const payload of smtp ? await composeNotices(transaction, publicUrl, endpoint, reason) : [])
    jobs.push(await recordJob(services, transaction, { queue: 'email', payload }));
  return jobs;
}
