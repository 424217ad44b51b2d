import { IMAGE_TYPES } from '@localens/engine/screens';
import { and, eq, isNull, ne, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { keys, screenshotKeys, screenshotOrigin, screenshots } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';

export const screenshotSummary = z.object({
  id: z.uuid(),
  name: z.string(),
  url: z.string().nullable().describe('The address of the page that it shows.'),
  origin: z.enum(screenshotOrigin.enumValues),
  type: z.enum(IMAGE_TYPES),
  width: z.int(),
  height: z.int(),
  version: z.string().describe('Changes with the image.'),
  keyCount: z.int(),
  updatedAt: z.date(),
});
export type ScreenshotSummary = z.infer<typeof screenshotSummary>;

/** For a query that joins `screenshotKeys` and `keys`. */
export const isShown = and(ne(screenshotKeys.state, 'removed'), isNull(keys.deletedAt));

/** The end of a subquery on the keys that the outer query's screenshot shows. */
export function fromItsKeys(condition?: SQL): SQL {
  const isItsKey = and(eq(screenshotKeys.screenshotId, screenshots.id), isShown, condition);
  return sql`from ${screenshotKeys} join ${keys} on ${eq(keys.id, screenshotKeys.keyId)} where ${isItsKey}`;
}

const { id, name, url, origin, type, width, height, version, updatedAt } = screenshots;
export const PICTURE_COLUMNS = { id, name, url, origin, type, width, height, version, updatedAt };
export const SUMMARY_COLUMNS = {
  ...PICTURE_COLUMNS,
  keyCount: sql`(select count(*) ${fromItsKeys()})`.mapWith(Number),
};

export function noSuchScreenshot(): AppError {
  return new AppError('not_found', 'This project has no such screenshot. Check the id against its list.');
}

export async function findScreenshot(
  db: Database,
  projectId: string,
  screenshotId: string,
): Promise<ScreenshotSummary> {
  const [found] = await db
    .select(SUMMARY_COLUMNS)
    .from(screenshots)
    .where(and(eq(screenshots.projectId, projectId), eq(id, screenshotId)));
  if (found) return found;
  throw noSuchScreenshot();
}
