import { and, eq, like } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { organizations, projects, samples } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';
import { recordJob } from '../jobs/recordJob.ts';
import { createProject } from '../projects/createProject.ts';
import { findSample, type Sample } from './getSample.ts';
import type { SampleJob } from './sampleJob.ts';

const SLUG = 'sample';
const NAME = 'Freewheel (sample)';

async function freeSlug(db: Database, organizationId: string): Promise<string> {
  const similar = await db
    .select({ slug: projects.slug })
    .from(projects)
    .where(and(eq(projects.organizationId, organizationId), like(projects.slug, `${SLUG}%`)));
  const taken = new Set(similar.map(({ slug }) => slug));
  let slug = SLUG;
  for (let number = 2; taken.has(slug); number++) slug = `${SLUG}-${number}`;
  return slug;
}

/** Starts making the organization's sample, unless it has one. One that failed is tried again. */
export async function createSample(context: Context, input: OrganizationRef): Promise<Sample> {
  const { organization } = await authorizeOrganization(context, input, 'project.create');
  const { sample, job } = await context.db.transaction(async (db) => {
    // Two clicks take turns.
    await db.select().from(organizations).where(eq(organizations.id, organization.id)).for('no key update');
    const existing = await findSample(db, organization.id);
    if (existing && existing.step !== 'failed') return { sample: existing };

    const slug = existing?.project ?? (await freeSlug(db, organization.id));
    if (!existing) await createProject({ ...context, db }, { ...input, slug, name: NAME });
    const { project } = await authorizeProject(
      { ...context, db },
      { ...input, project: slug },
      'project.read',
    );
    const started = { step: 'checking' } as const;
    await db
      .insert(samples)
      .values({ projectId: project.id, ...started })
      .onConflictDoUpdate({ target: samples.projectId, set: started });
    const payload: SampleJob = { sampleId: project.id };
    return {
      sample: { project: slug, ...started },
      job: await recordJob(context, db, { queue: 'recheck', payload }),
    };
  });
  job?.dispatch();
  return sample;
}
