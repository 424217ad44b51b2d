import type { Box } from '@localens/engine/screens';
import { displayNameOf } from '@localens/engine/strings';
import { and, desc, eq, ilike, inArray, isNull, like, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { containing, startingWith } from '#db/conditions.ts';
import { keys, screenshotKeys, screenshots } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { type Page, pageSizeField, projectRef, searchField, serialField, toPage } from '../fields.ts';
import { findKey } from '../store/findKeys.ts';
import type { Key } from '../store/rows.ts';
import { isPastCursor, timeCursorField, timeCursorOf } from '../timeCursor.ts';
import { namespaced } from '../translations/translationFilter.ts';
import { boxField, type ScreenshotRef } from './fields.ts';
import {
  findScreenshot,
  fromItsKeys,
  isShown,
  PICTURE_COLUMNS,
  screenshotSummary,
  type ScreenshotSummary,
  SUMMARY_COLUMNS,
} from './screenshotSummary.ts';

const MAX_FOR_KEY = 20;
const MAX_SUGGESTED_KEYS = 8;

export const listScreenshotsInput = projectRef.extend({
  search: searchField.optional().describe('Text to find in the name, the address, or a key that it shows.'),
  limit: pageSizeField(50),
  cursor: timeCursorField,
});
export const keyRef = projectRef.extend({ keyId: serialField });
export const searchKeysInput = projectRef.extend({ search: searchField });

const namedKey = z.object({ keyId: z.int(), key: z.string(), source: z.string() });
export const screenshotDetail = screenshotSummary.extend({
  keys: z.array(namedKey.extend({ box: boxField.nullable() })),
});

const KEY_COLUMNS = { keyId: keys.id, namespace: keys.namespace, path: keys.path, source: keys.source };

function withName<Row extends Pick<Key, 'namespace' | 'path'>>({ namespace, path, ...rest }: Row) {
  return { ...rest, key: displayNameOf({ namespace, path }) };
}

function keyContains(search: string): SQL | undefined {
  return or(
    ilike(keys.name, containing(search)),
    ilike(keys.source, containing(search)),
    ...namespaced(search).map((it) =>
      and(eq(keys.namespace, it.namespace), ilike(keys.name, containing(it.name))),
    ),
  );
}

/** The newest first. */
export async function listScreenshots(
  context: Context,
  { search, limit, cursor, ...ref }: z.infer<typeof listScreenshotsInput>,
): Promise<Page<ScreenshotSummary>> {
  const { project } = await authorizeProject(context, ref, 'project.read');
  const { id, name, url, updatedAt } = screenshots;
  const rows = await context.db
    .select(SUMMARY_COLUMNS)
    .from(screenshots)
    .where(
      and(
        eq(screenshots.projectId, project.id),
        isPastCursor(cursor, updatedAt, id),
        search
          ? or(
              ilike(name, containing(search)),
              ilike(url, containing(search)),
              sql`exists (select ${fromItsKeys(keyContains(search))})`,
            )
          : undefined,
      ),
    )
    .orderBy(desc(updatedAt), desc(id))
    .limit(limit + 1);
  return toPage(rows, limit, (last) => timeCursorOf(last.updatedAt, last.id));
}

/** With its keys from top to bottom, after those that have no box. */
export async function getScreenshot(
  context: Context,
  input: ScreenshotRef,
): Promise<z.infer<typeof screenshotDetail>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const screenshot = await findScreenshot(context.db, project.id, input.screenshot);
  const { box } = screenshotKeys;
  const shown = await context.db
    .select({ ...KEY_COLUMNS, box })
    .from(screenshotKeys)
    .innerJoin(keys, eq(keys.id, screenshotKeys.keyId))
    .where(and(eq(screenshotKeys.screenshotId, screenshot.id), isShown))
    .orderBy(sql`${box} -> 'y' nulls first`, sql`${box} -> 'x'`, keys.id);
  return { ...screenshot, keys: shown.map(withName) };
}

/** A page shows one form of a plural, and that is the context of all its forms. */
function isKeyOrItsForm({ id, projectId, namespace, name, plural }: Key): SQL | undefined {
  if (!plural) return eq(keys.id, id);
  const stem = name.slice(0, name.length - plural.category.length);
  return and(
    eq(keys.projectId, projectId),
    eq(keys.namespace, namespace),
    like(keys.name, startingWith(stem.slice(0, -1))),
    or(sql`${keys.name} = ${stem} || (${keys.plural} ->> 'category')`, eq(keys.name, stem.slice(0, -1))),
  );
}

/** First those on which a person placed the key, then those that have a box, the source language first. */
export async function listScreenshotsOfKey(
  context: Context,
  input: z.infer<typeof keyRef>,
): Promise<(Omit<ScreenshotSummary, 'keyCount'> & { keyId: number; box: Box | null })[]> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const key = await findKey({ db, project }, input.keyId);
  const { keyId, box, state } = screenshotKeys;
  const forms = db.select({ id: keys.id }).from(keys).where(isKeyOrItsForm(key));
  const rows = await db
    .select({ ...PICTURE_COLUMNS, keyId, box })
    .from(screenshotKeys)
    .innerJoin(screenshots, eq(screenshots.id, screenshotKeys.screenshotId))
    .where(and(inArray(keyId, forms), inArray(state, ['found', 'placed'])))
    .orderBy(
      desc(state),
      isNull(box),
      screenshots.isTranslated,
      desc(eq(keyId, key.id)),
      desc(screenshots.updatedAt),
      screenshots.id,
    )
    .limit(MAX_FOR_KEY);
  return rows.filter((row, index) => rows.findIndex(({ id }) => id === row.id) === index);
}

/** Keys to add to a screenshot: the shortest texts first, as they are the closest to what was typed. */
export async function searchKeys(
  context: Context,
  input: z.infer<typeof searchKeysInput>,
): Promise<z.infer<typeof namedKey>[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const found = await context.db
    .select(KEY_COLUMNS)
    .from(keys)
    .where(and(eq(keys.projectId, project.id), isNull(keys.deletedAt), keyContains(input.search)))
    .orderBy(desc(eq(keys.name, input.search)), sql`length(${keys.source})`, keys.id)
    .limit(MAX_SUGGESTED_KEYS);
  return found.map(withName);
}
