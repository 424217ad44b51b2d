import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { mirrorStates } from '#db/schema/index.ts';
import type { MirrorConfig } from './mirrorConfig.ts';

type MirrorState = Pick<typeof mirrorStates.$inferSelect, 'release' | 'mirroredAt' | 'error'>;

/** Undefined if nothing was tried on this mirror, whatever an earlier one held. */
export async function findMirrorState(
  db: Database,
  { destination }: MirrorConfig,
  projectId: string,
): Promise<MirrorState | undefined> {
  const { release, mirroredAt, error } = mirrorStates;
  const [state] = await db
    .select({ release, mirroredAt, error })
    .from(mirrorStates)
    .where(and(eq(mirrorStates.projectId, projectId), eq(mirrorStates.destination, destination)));
  return state;
}

export async function saveMirrorState(
  db: Database,
  mirror: MirrorConfig,
  projectId: string,
  changes: Partial<MirrorState>,
): Promise<void> {
  const reset = (await findMirrorState(db, mirror, projectId))
    ? {}
    : { release: null, mirroredAt: null, error: null };
  const set = { ...reset, ...changes, destination: mirror.destination, attemptedAt: new Date() };
  await db
    .insert(mirrorStates)
    .values({ projectId, ...set })
    .onConflictDoUpdate({ target: mirrorStates.projectId, set });
}
