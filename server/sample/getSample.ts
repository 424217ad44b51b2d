import { and, eq, exists, inArray } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { projects, releases, samples, type SampleStep } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';

export interface Sample {
  project: string;
  step: SampleStep;
}

export async function findSample(db: Database, organizationId: string): Promise<Sample | null> {
  const unbuilt = db
    .select()
    .from(releases)
    .where(
      and(
        eq(releases.projectId, samples.projectId),
        eq(releases.channel, 'live'),
        eq(releases.number, 1),
        inArray(releases.status, ['queued', 'building']),
      ),
    );
  const [found] = await db
    .select({ project: projects.slug, step: samples.step, isUnbuilt: exists(unbuilt) })
    .from(samples)
    .innerJoin(projects, eq(projects.id, samples.projectId))
    .where(eq(projects.organizationId, organizationId));
  if (!found) return null;
  // Its release is built by a job of its own.
  return {
    project: found.project,
    step: found.step === 'done' && found.isUnbuilt ? 'publishing' : found.step,
  };
}

export async function getSample(context: Context, input: OrganizationRef): Promise<Sample | null> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  return findSample(context.db, organization.id);
}
