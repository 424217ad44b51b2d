import { and, desc, eq, lt } from 'drizzle-orm';
import { z } from 'zod';
import { channels, releases } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { projectRef } from '../fields.ts';
import { authorOf } from '../store/withStore.ts';
import { announceRelease } from './announceRelease.ts';
import { findChannel, isChannel } from './findChannel.ts';
import { goLive } from './goLive.ts';
import { findRelease, isReleaseOf, releaseNumberField } from './readReleases.ts';
import type { ReleaseSummary } from './releaseSummary.ts';

export const rollBackOptions = z.object({
  to: releaseNumberField
    .optional()
    .describe('Any published release. By default, the one before the live one.'),
});
export const rollBackInput = projectRef.extend(rollBackOptions.shape);

/** Serves another release again. The stored texts stay as they are, and a release that is being built still follows. */
export async function rollBack(
  context: Context,
  { to, ...ref }: z.infer<typeof rollBackInput>,
): Promise<ReleaseSummary> {
  const { project } = await authorizeProject(context, ref, 'release.publish');
  const { jobs, summary } = await context.db.transaction(async (db) => {
    await db.select().from(channels).where(isChannel(project.id, 'live')).for('update');
    const live = (await findChannel(db, project.id, 'live'))?.release;
    if (to !== undefined) await findRelease(db, project.id, to);
    const isWanted = to === undefined ? lt(releases.number, live?.number ?? 0) : eq(releases.number, to);
    const [release] = await db
      .select()
      .from(releases)
      .where(and(isReleaseOf(project.id), eq(releases.status, 'published'), isWanted))
      .orderBy(desc(releases.number))
      .limit(1);
    if (!release) {
      const cause =
        to === undefined
          ? 'No release was published before the live one.'
          : `Release ${to} was never published.`;
      throw new AppError('no_release', `${cause} Choose one from the list of releases.`);
    }
    const before = await findRelease(db, project.id, release.number);
    if (before.isLive) return { jobs: [], summary: before };
    await goLive(db, release, authorOf(context).authorName);
    await recordAudit(db, context.actor, inProject(project), {
      action: 'release.rolled_back',
      number: release.number,
    });
    return {
      jobs: await announceRelease(context, db, release, 'rolled_back'),
      summary: { ...before, isLive: true },
    };
  });
  for (const job of jobs) job.dispatch();
  return summary;
}
