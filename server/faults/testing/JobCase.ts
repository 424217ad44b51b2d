import { eq } from 'drizzle-orm';
import { projects } from '#db/schema/index.ts';
import { findOrganizationId } from '../../credits/adjustCredits.ts';
import { stringsClient } from '../../testing/sampleStrings.ts';
import { createTestProject } from '../../testing/scenes.ts';
import type { Hold } from './holds.ts';
import type { Installation } from './startInstallation.ts';

/** An installation with a new organization and project in it. */
export async function setScene(installation: Installation) {
  const { owner, server, db } = installation;
  const project = await createTestProject(owner);
  const organizationId = await findOrganizationId(db, project.organization);
  const [row] = await db.select().from(projects).where(eq(projects.organizationId, organizationId));
  const strings = stringsClient(server, project);
  return { ...installation, ...project, organizationId, projectId: row?.id ?? '', strings };
}

export type Scene = Awaited<ReturnType<typeof setScene>>;

export interface HeldJob extends Hold {
  /** Throws until the job has done all of its work, and if it did any of it twice that it must not. */
  check(): Promise<void> | void;
}

/** Starts a job through the web process, and holds it in the middle of its work. */
export type JobCase = (scene: Scene) => Promise<HeldJob>;
