import { and, eq, isNotNull, type SQL } from 'drizzle-orm';
import pMap from 'p-map';
import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { organizations, projects, releases } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { INVENTORY_PATH, readInventory } from './inventory.ts';
import { layOutFiles, MANIFEST_PATH } from './layOutFiles.ts';
import { storageOf } from './mirrorProject.ts';
import { recordMirrorJobs } from './recordMirrorJobs.ts';

const FILES_AT_ONCE = 8;

function isPublishedBy(projectId: string): SQL | undefined {
  return and(eq(releases.projectId, projectId), eq(releases.channel, 'live'), isNotNull(releases.files));
}

/** The inventory forgets the content-addressed files of earlier releases, so they are worked out from these. */
async function pathsOf(db: Database, projectId: string): Promise<Set<string>> {
  const paths = new Set<string>();
  for (const { files } of await db
    .select({ files: releases.files })
    .from(releases)
    .where(isPublishedBy(projectId))) {
    if (!files) continue;
    const { immutable, mutable } = layOutFiles(files);
    for (const path of [MANIFEST_PATH, ...immutable.keys(), ...mutable.keys()]) paths.add(path);
  }
  return paths;
}

async function findProjectId(
  db: Database,
  organization: string,
  project: string,
): Promise<string | undefined> {
  const [found] = await db
    .select({ id: projects.id })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(and(eq(organizations.slug, organization), eq(projects.slug, project)));
  return found?.id;
}

/** Removes a deleted project's files, and then its releases. A new project with the same address keeps its own. */
export async function removeFromMirror(
  services: CoreServices,
  { id, slug: project }: { id: string; slug: string },
  organization: string,
): Promise<void> {
  const { mirror } = services.config;
  if (!mirror) return;
  const storage = storageOf(mirror, { organization, project });

  const jobs = await services.db.transaction(async (db) => {
    // Behind a copy that began before the deletion.
    await lockUntilCommit(db, 'mirror', id);
    const own = await pathsOf(db, id);
    if (own.size === 0) return [];
    const successor = await findProjectId(db, organization, project);
    const kept = successor ? await pathsOf(db, successor) : new Set<string>();
    const listed = kept.size > 0 ? [] : [...(await readInventory(storage)).keys(), INVENTORY_PATH];
    const doomed = [...new Set([...own, ...listed])].filter((path) => !kept.has(path));
    await pMap(doomed, (path) => storage.remove(path), { concurrency: FILES_AT_ONCE });
    await db.delete(releases).where(isPublishedBy(id));
    // It may have published meanwhile.
    const projectId = await findProjectId(db, organization, project);
    return projectId ? recordMirrorJobs(services, db, { projectId, force: true }) : [];
  });
  for (const job of jobs) job.dispatch();
}
