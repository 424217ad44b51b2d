import { fitBox } from '@localens/engine/screens';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { screenshotKeys, screenshots } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { projectRef, serialField } from '../fields.ts';
import { findKey } from '../store/findKeys.ts';
import { boxField, screenshotNameField, screenshotRef, type ScreenshotRef } from './fields.ts';
import { readImage } from './readImage.ts';
import { findScreenshot, noSuchScreenshot } from './screenshotSummary.ts';
import { findEarlier, storeScreenshot, withScreenshots } from './storeScreenshot.ts';

export const addScreenshotInput = projectRef.extend({
  name: screenshotNameField,
  /** In Base64. */
  image: z.string(),
  keyId: serialField.optional(),
});
export const shownKeyRef = screenshotRef.extend({ keyId: serialField });
export const placeKeyInput = shownKeyRef.extend({ box: boxField.optional() });

/** Without a box, one that the key has on the screenshot stays. */
async function writeLink(db: Database, link: typeof screenshotKeys.$inferInsert): Promise<void> {
  await db
    .insert(screenshotKeys)
    .values(link)
    .onConflictDoUpdate({
      target: [screenshotKeys.screenshotId, screenshotKeys.keyId],
      set: { state: link.state, box: link.box },
    });
}

/** A person's upload. The same image for another string adds that string to the screenshot that exists. */
export async function addScreenshot(
  context: Context,
  input: z.infer<typeof addScreenshotInput>,
): Promise<{ id: string }> {
  const { project } = await authorizeProject(context, input, 'screenshot.manage');
  const key = input.keyId && (await findKey({ db: context.db, project }, input.keyId));
  const image = await readImage(Buffer.from(input.image, 'base64'));
  const place = { projectId: project.id, origin: 'person', identity: image.version } as const;
  return withScreenshots(context.db, project.id, async (db) => {
    const { id } =
      (await findEarlier(db, place)) ??
      (await storeScreenshot(db, { ...place, name: input.name, url: null, image, found: [] }));
    if (key) await writeLink(db, { screenshotId: id, keyId: key.id, state: 'placed' });
    return { id };
  });
}

async function changeKey(
  context: Context,
  input: z.infer<typeof placeKeyInput>,
  state: 'placed' | 'removed',
): Promise<void> {
  const { project } = await authorizeProject(context, input, 'screenshot.manage');
  await withScreenshots(context.db, project.id, async (db) => {
    const screenshot = await findScreenshot(db, project.id, input.screenshot);
    const key = await findKey({ db, project }, input.keyId);
    const box = input.box && fitBox(input.box, screenshot);
    if (box === null) throw new AppError('invalid_input', 'The box is outside the image. Move it inside.');
    const link = { screenshotId: screenshot.id, keyId: key.id, state };
    await writeLink(db, { ...link, box: state === 'removed' ? null : box });
  });
}

export function placeKey(context: Context, input: z.infer<typeof placeKeyInput>): Promise<void> {
  return changeKey(context, input, 'placed');
}

/** It stays off the screenshot even if a newer image matches it again. */
export function removeKey(context: Context, input: z.infer<typeof shownKeyRef>): Promise<void> {
  return changeKey(context, input, 'removed');
}

export async function deleteScreenshot(context: Context, input: ScreenshotRef): Promise<void> {
  const { project } = await authorizeProject(context, input, 'screenshot.manage');
  await withScreenshots(context.db, project.id, async (db) => {
    const [deleted] = await db
      .delete(screenshots)
      .where(and(eq(screenshots.projectId, project.id), eq(screenshots.id, input.screenshot)))
      .returning({ name: screenshots.name });
    if (!deleted) throw noSuchScreenshot();
    await recordAudit(db, context.actor, inProject(project), {
      action: 'content.screenshot_deleted',
      ...deleted,
    });
  });
}
