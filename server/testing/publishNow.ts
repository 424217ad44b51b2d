import { and, eq } from 'drizzle-orm';
import { organizations, projects, releases } from '#db/schema/index.ts';
import type { ProjectRef } from '../fields.ts';
import { buildRelease } from '../releases/buildRelease.ts';
import type { Person, TestServer } from './testServer.ts';

/** Publishes, and does the worker's part at once. */
export async function publishNow({ services }: TestServer, person: Person, ref: ProjectRef) {
  const { number } = await person.trpc.releases.publish.mutate(ref);
  const [payload] = await services.db
    .select({ releaseId: releases.id, projectId: projects.id })
    .from(releases)
    .innerJoin(projects, eq(projects.id, releases.projectId))
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(
      and(
        eq(organizations.slug, ref.organization),
        eq(projects.slug, ref.project),
        eq(releases.channel, 'live'),
        eq(releases.number, number),
      ),
    );
  await buildRelease(services, payload);
  return person.trpc.releases.get.query({ ...ref, number });
}
