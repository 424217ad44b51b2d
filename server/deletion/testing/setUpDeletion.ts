import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { and, eq } from 'drizzle-orm';
import { afterAll, beforeEach } from 'vitest';
import { organizations, projects } from '#db/schema/index.ts';
import { mirrorProject } from '../../mirror/mirrorProject.ts';
import { projectForEachTest } from '../../testing/projectForEachTest.ts';
import { publishNow } from '../../testing/publishNow.ts';
import { SHOP, stringsClient } from '../../testing/sampleStrings.ts';
import type { TestProject } from '../../testing/scenes.ts';
import { startTestServer } from '../../testing/testServer.ts';
import { purgeDeleted } from '../purgeDeleted.ts';

/** A server with a mirror for a file, and for each test a new project and nothing left to purge. */
export async function setUpDeletion(settings: Record<string, string> = {}) {
  const mirror = mkdtempSync(join(tmpdir(), 'localens-deletion-'));
  const server = await startTestServer({
    LOCALENS_MIRROR: mirror,
    LOCALENS_MIRROR_URL: 'https://cdn.invalid',
    ...settings,
  });
  const { db } = server.services;
  const owner = await server.signUp('owner@example.com');
  await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
  const scene = projectForEachTest(owner);
  const { ref } = scene;
  const purge = () => purgeDeleted(server.services, Infinity);

  beforeEach(purge);
  afterAll(async () => {
    await server.stop();
    rmSync(mirror, { recursive: true });
  });

  async function rowsOf({ organization, project } = ref) {
    const [found] = await db
      .select({ organization: organizations, project: projects })
      .from(projects)
      .innerJoin(organizations, eq(organizations.id, projects.organizationId))
      .where(and(eq(organizations.slug, organization), eq(projects.slug, project)));
    if (!found) throw new Error(`There is no project ${organization}/${project}.`);
    return found;
  }

  async function publish(project: TestProject, strings = SHOP) {
    await stringsClient(server, project).push(strings);
    await publishNow(server, owner, project.ref);
    await mirrorProject(server.services, { projectId: (await rowsOf(project.ref)).project.id });
  }

  const mirrored = () =>
    readdirSync(join(mirror, ref.organization), { recursive: true, withFileTypes: true })
      .filter((it) => it.isFile())
      .map((it) => join(it.parentPath, it.name))
      .toSorted();

  return { server, db, owner, scene, ref, mirror, purge, rowsOf, publish, mirrored };
}
