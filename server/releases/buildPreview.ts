import { and, eq, ne, not } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { onlyRow } from '#db/onlyRow.ts';
import { blobs, channels, type ReleaseFiles, releases } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { lockProject } from '../store/lockProject.ts';
import { assembleRelease } from './build/assembleRelease.ts';
import { storeFiles } from './build/storeFiles.ts';
import { findChannel, isChannel } from './findChannel.ts';
import { goLive } from './goLive.ts';
import { lockBuilds } from './lockBuilds.ts';

const payloadSchema = z.object({ projectId: z.uuid() });

export async function buildPreview({ db: pool }: CoreServices, payload: unknown): Promise<void> {
  const { projectId } = payloadSchema.parse(payload);
  const scope = { projectId, channel: 'preview' } as const;
  // Behind the writer in progress, which saw the flag set and so asked for no further job.
  await pool.transaction(async (db) => {
    await lockProject(db, projectId);
    await db.update(channels).set({ isStale: false }).where(isChannel(projectId, 'preview'));
  });

  await pool.transaction(async (db) => {
    await lockBuilds(db, projectId, 'preview');
    const channel = await findChannel(db, projectId, 'preview');
    if (!channel) return;
    const { assembly } = await assembleRelease(pool, scope);
    const files = await storeFiles(db, scope, assembly.builds);
    const release = await db
      .insert(releases)
      .values({
        ...scope,
        files,
        number: (channel.release?.number ?? 0) + 1,
        status: 'published',
        authorName: '',
        languages: assembly.builds.map(({ summary }) => summary),
      })
      .returning()
      .then(onlyRow);
    await goLive(db, release, '');
    // A reader may still hold the manifest of the preview before.
    await deletePreviews(db, projectId, { releaseId: release.id, files: [files, channel.release?.files] });
  });
}

/** Without `kept`, all of them. */
export async function deletePreviews(
  db: Database,
  projectId: string,
  kept?: { releaseId: number; files: (ReleaseFiles | null | undefined)[] },
): Promise<void> {
  const languages = kept?.files.flatMap((files) => Object.values(files?.languages ?? {})) ?? [];
  const hashes = languages.flatMap(({ hash, namespaces }) => [hash, ...namespaces.map(([, it]) => it)]);
  await db
    .delete(releases)
    .where(
      and(
        eq(releases.projectId, projectId),
        eq(releases.channel, 'preview'),
        kept && ne(releases.id, kept.releaseId),
      ),
    );
  await db
    .delete(blobs)
    .where(and(eq(blobs.projectId, projectId), eq(blobs.kind, 'preview'), not(isAmong(blobs.hash, hashes))));
}
