import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { findChannel } from '../releases/findChannel.ts';
import { findMirrorState, saveMirrorState } from './mirrorStates.ts';
import { recordMirrorJobs } from './recordMirrorJobs.ts';

interface MirrorStatus {
  /** An app's `cdnBaseUrl`. */
  url: string;
  state: 'empty' | 'copying' | 'current' | 'failed';
  liveRelease: number | null;
  /** The last one that was copied whole. */
  release: number | null;
  mirroredAt: Date | null;
  error: string | null;
}

/** Null unless the operator has set a mirror. */
export async function getMirrorStatus(context: Context, input: ProjectRef): Promise<MirrorStatus | null> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const {
    db,
    config: { mirror },
  } = context;
  if (!mirror) return null;
  const liveRelease = (await findChannel(db, project.id, 'live'))?.release?.number ?? null;
  const {
    release = null,
    mirroredAt = null,
    error = null,
  } = (await findMirrorState(db, mirror, project.id)) ?? {};
  const facts = { url: mirror.url, liveRelease, release, mirroredAt, error };
  if (liveRelease === null) return { ...facts, state: 'empty' };
  if (error !== null) return { ...facts, state: 'failed' };
  return { ...facts, state: release === liveRelease ? 'current' : 'copying' };
}

/** Writes every file of the live release again, whatever the mirror is believed to hold. */
export async function copyAgain(context: Context, input: ProjectRef): Promise<void> {
  const { project } = await authorizeProject(context, input, 'release.publish');
  const { mirror } = context.config;
  if (!mirror) return;
  const jobs = await context.db.transaction(async (db) => {
    await saveMirrorState(db, mirror, project.id, { release: null, mirroredAt: null, error: null });
    return recordMirrorJobs(context, db, { projectId: project.id, force: true });
  });
  for (const job of jobs) job.dispatch();
}
