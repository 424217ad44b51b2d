import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { organizations, projects, webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { ScopeRef } from '../../access/scope.ts';
import type { Person, TestServer } from '../../testing/testServer.ts';
import type { createRuleInput } from '../changeRules.ts';

type Settings = Omit<z.input<typeof createRuleInput>, keyof ScopeRef | 'channelIds'>;

/** A rule with a webhook of its own. `take` gives the data of the alerts that were recorded since its last call. */
export async function watchAlerts(
  { services: { db } }: TestServer,
  admin: Pick<Person, 'trpc'>,
  ref: ScopeRef,
  rule: Settings,
) {
  const [organization] = await db
    .select()
    .from(organizations)
    .where(eq(organizations.slug, ref.organization));
  const [project] = await db
    .select()
    .from(projects)
    .where(and(eq(projects.organizationId, organization?.id ?? ''), eq(projects.slug, ref.project ?? '')));
  const channelId = randomUUID();
  await db.insert(webhookEndpoints).values({
    id: channelId,
    organizationId: organization?.id ?? '',
    projectId: project?.id,
    url: 'http://127.0.0.1/alerts',
    events: [],
    signature: 'standard',
    // Without a secret to sign with, a worker sends nothing.
    secret: '',
  });
  const { id: ruleId } = await admin.trpc.alerts.create.mutate({ ...ref, ...rule, channelIds: [channelId] });
  let taken = 0;
  async function take() {
    const rows = await db
      .select()
      .from(webhookDeliveries)
      .where(eq(webhookDeliveries.endpointId, channelId))
      .orderBy(webhookDeliveries.id)
      .offset(taken);
    taken += rows.length;
    return rows.map(({ body }) => JSON.parse(body).data);
  }
  return { ruleId, channelId, take };
}
