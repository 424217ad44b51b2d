import { max } from 'drizzle-orm';
import { z } from 'zod';
import { releases } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { lineField, projectRef } from '../fields.ts';
import { recordJob } from '../jobs/recordJob.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import { authorOf, withStore } from '../store/withStore.ts';
import { findRelease, isReleaseOf } from './readReleases.ts';
import type { ReleaseSummary } from './releaseSummary.ts';

export const publishOptions = z.object({ note: lineField(200).optional() });
export const publishInput = projectRef.extend(publishOptions.shape);

/** Queues a release. It takes the texts as they are when it is built. */
export async function publish(
  context: Context,
  input: z.infer<typeof publishInput>,
): Promise<ReleaseSummary> {
  const { project } = await authorizeProject(context, input, 'release.publish');
  const { id: projectId } = project;
  return withStore(
    context,
    { projectId, author: authorOf(context) },
    async ({ db, languages, author, afterCommit }) => {
      requireSourceLanguage(languages);
      const [latest] = await db
        .select({ number: max(releases.number) })
        .from(releases)
        .where(isReleaseOf(projectId));
      const number = (latest?.number ?? 0) + 1;
      await db
        .insert(releases)
        .values({ projectId, channel: 'live', number, note: input.note, authorName: author.authorName });
      await recordAudit(db, context.actor, inProject(project), { action: 'release.published', number });
      const release = await findRelease(db, projectId, number);
      const job = await recordJob(context, db, {
        queue: 'publish',
        payload: { releaseId: release.id, projectId },
      });
      afterCommit.push(job.dispatch);
      return release;
    },
  );
}
