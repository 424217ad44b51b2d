import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { channels, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { changesBetween } from '../audit/changesBetween.ts';
import { inProject, recordAudit, withAudit } from '../audit/recordAudit.ts';
import { cdnPathOf } from '../cdn/addresses.ts';
import { notifyCdn } from '../cdn/notifyCdn.ts';
import { projectRef, type ProjectRef } from '../fields.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import { authorOf, withStore } from '../store/withStore.ts';
import { deletePreviews } from './buildPreview.ts';
import { findChannel, isChannel } from './findChannel.ts';
import { lockBuilds } from './lockBuilds.ts';
import { type PublishSettings, publishSettingsOf, publishSettingsSchema } from './publishSettings.ts';

export const updatePublishSettingsInput = projectRef.extend({ settings: publishSettingsSchema });
/** `renew` gives the preview another address, and ends the old one. */
export const setPreviewInput = projectRef.extend({ action: z.enum(['on', 'off', 'renew']) });

interface Publishing {
  settings: PublishSettings;
  /** After this server's address, it makes the SDK's `cdnBaseUrl`. */
  cdnPath: string;
  live: { number: number; since: Date; by: string | null } | null;
  preview: { cdnPath: string; updatedAt: Date | null } | null;
}

export async function getPublishing(context: Context, input: ProjectRef): Promise<Publishing> {
  const { db, secret } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const [live, preview] = await Promise.all([
    findChannel(db, project.id, 'live'),
    findChannel(db, project.id, 'preview'),
  ]);
  return {
    settings: publishSettingsOf(project),
    cdnPath: cdnPathOf(secret, { name: 'live', nonce: '' }),
    live: live?.release ? { number: live.release.number, since: live.liveSince, by: live.liveBy } : null,
    preview: preview
      ? { cdnPath: cdnPathOf(secret, preview), updatedAt: preview.release && preview.liveSince }
      : null,
  };
}

export async function updatePublishSettings(
  context: Context,
  input: z.infer<typeof updatePublishSettingsInput>,
): Promise<void> {
  const { project } = await authorizeProject(context, input, 'release.configure');
  await withStore(context, { projectId: project.id, author: authorOf(context) }, async ({ db }) => {
    await db.update(projects).set({ publishSettings: input.settings }).where(eq(projects.id, project.id));
    const changes = changesBetween(publishSettingsOf(project), input.settings);
    await recordAudit(db, context.actor, inProject(project), {
      action: 'settings.publishing_updated',
      changes,
    });
  });
}

export async function setPreview(
  context: Context,
  { action, ...ref }: z.infer<typeof setPreviewInput>,
): Promise<void> {
  const { project } = await authorizeProject(context, ref, 'release.configure');
  const { id: projectId } = project;
  const event = { action: 'settings.preview_set', state: action } as const;
  if (action === 'off') {
    return withAudit(context, inProject(project), event, async (db) => {
      await lockBuilds(db, projectId, 'preview');
      await db.delete(channels).where(isChannel(projectId, 'preview'));
      await deletePreviews(db, projectId);
      await notifyCdn(db, projectId);
    });
  }
  // Like every write to the store, this has the preview built.
  return withStore(context, { projectId, author: authorOf(context) }, async ({ db, languages }) => {
    requireSourceLanguage(languages);
    await db.insert(channels).values({ projectId, name: 'preview' }).onConflictDoNothing();
    if (action === 'renew')
      await db.update(channels).set({ nonce: randomUUID() }).where(isChannel(projectId, 'preview'));
    await notifyCdn(db, projectId);
    await recordAudit(db, context.actor, inProject(project), event);
  });
}
