import { and, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { heldMessages, releases } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { watchJob } from '../alerts/watchJob.ts';
import { watchRelease } from '../alerts/watchRelease.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { announceRelease } from './announceRelease.ts';
import { assembleRelease } from './build/assembleRelease.ts';
import { storeFiles } from './build/storeFiles.ts';
import { goLive } from './goLive.ts';
import { lockBuilds } from './lockBuilds.ts';
import type { Release } from './rows.ts';

const payloadSchema = z.object({ releaseId: z.int(), projectId: z.uuid() });
/** Of the progress; the rest is compressing and storing. */
const ASSEMBLY_SHARE = 0.6;

const isUnfinished = (id: number) =>
  and(eq(releases.id, id), inArray(releases.status, ['queued', 'building']));

/** One transaction stores the files and makes them live, so a worker that dies leaves nothing behind. */
export async function buildRelease(services: CoreServices, payload: unknown): Promise<void> {
  const { releaseId, projectId } = payloadSchema.parse(payload);
  const jobs = await services.db.transaction(async (transaction) => {
    await lockBuilds(transaction, projectId, 'live');
    const [release] = await transaction.select().from(releases).where(isUnfinished(releaseId));
    return release ? build(services, transaction, release) : [];
  });
  for (const job of jobs) job.dispatch();
}

/** For a job that has run out of attempts. */
export async function abandonRelease(services: CoreServices, payload: unknown): Promise<void> {
  const { releaseId } = payloadSchema.parse(payload);
  const jobs = await services.db.transaction(async (transaction) => {
    const [release] = await transaction
      .update(releases)
      .set({ status: 'failed', finishedAt: new Date() })
      .where(isUnfinished(releaseId))
      .returning();
    if (!release) return [];
    const error = `Release ${release.number} could not be built. The server's log has the cause.`;
    return watchPublish(services, transaction, release, error);
  });
  for (const job of jobs) job.dispatch();
}

function watchPublish(
  services: CoreServices,
  transaction: Database,
  { projectId, number }: Release,
  error: string | null,
): Promise<RecordedJob[]> {
  return watchJob(services, transaction, { projectId, job: 'publish', error, page: `releases/${number}` });
}

async function build(
  services: CoreServices,
  transaction: Database,
  release: Release,
): Promise<RecordedJob[]> {
  // Outside the transaction, so that others see it.
  const showProgress = async (share: number): Promise<void> => {
    await services.db
      .update(releases)
      .set({ status: 'building', progress: Math.floor(share * 99) })
      .where(isUnfinished(release.id));
  };
  const finish = async (fields: Partial<Release>): Promise<Release> => {
    const ending = { ...fields, progress: 100, finishedAt: new Date() };
    await transaction.update(releases).set(ending).where(eq(releases.id, release.id));
    return { ...release, ...ending };
  };

  await showProgress(0);
  const { assembly, blockers } = await assembleRelease(services.db, release, (share) =>
    showProgress(share * ASSEMBLY_SHARE),
  );
  if (blockers.length > 0) {
    await finish({ status: 'blocked', blockers });
    const scores = blockers.map(
      ({ language, score, minScore }) => `${language} scores ${score} and needs ${minScore}`,
    );
    return watchPublish(
      services,
      transaction,
      release,
      `Release ${release.number} is blocked: ${scores.join(', ')}.`,
    );
  }
  const files = await storeFiles(transaction, release, assembly.builds, (share) =>
    showProgress(ASSEMBLY_SHARE + share * (1 - ASSEMBLY_SHARE)),
  );
  await writeRows(
    transaction,
    heldMessages,
    assembly.held.map((held) => ({ ...held, releaseId: release.id })),
  );
  const published = await finish({
    status: 'published',
    files,
    languages: assembly.builds.map(({ summary }) => summary),
  });
  await goLive(transaction, published, release.authorName);
  return [
    ...(await announceRelease(services, transaction, published, 'published')),
    ...(await watchPublish(services, transaction, published, null)),
    ...(await watchRelease(services, transaction, published, assembly.held)),
  ];
}
