import type { Box, ImageType } from '@localens/engine/screens';
import {
  boolean,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { bytes, id, instantNow } from './columns.ts';
import { owningKeyId, owningProjectId } from './keys.ts';

export const screenshotOrigin = pgEnum('screenshot_origin', ['crawl', 'api', 'person']);

export const screenshots = pgTable(
  'screenshots',
  {
    id: id(),
    projectId: owningProjectId(),
    origin: screenshotOrigin().notNull(),
    /** A digest of what makes a later image replace this one: the page's address, or the name that CI gave. */
    identity: text().notNull(),
    name: text().notNull(),
    url: text(),
    /** The page is not in the source language. */
    isTranslated: boolean().notNull().default(false),
    type: text().$type<ImageType>().notNull(),
    width: integer().notNull(),
    height: integer().notNull(),
    /** A digest of the image. */
    version: text().notNull(),
    image: bytes().notNull(),
    /** The top of the image, as a small WebP. */
    thumbnail: bytes().notNull(),
    updatedAt: instantNow(),
  },
  (table) => [unique('screenshots_identity').on(table.projectId, table.origin, table.identity)],
);

/** What a person `placed` or `removed` outlasts a newer image. What was `found` is found anew with it. */
export const screenshotKeyState = pgEnum('screenshot_key_state', ['found', 'placed', 'removed']);

export const screenshotKeys = pgTable(
  'screenshot_keys',
  {
    screenshotId: uuid()
      .notNull()
      .references(() => screenshots.id, { onDelete: 'cascade' }),
    keyId: owningKeyId(),
    /** In the image's pixels. Null if nobody has said where the string is. */
    box: jsonb().$type<Box>(),
    state: screenshotKeyState().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.screenshotId, table.keyId] }),
    index('screenshots_of_key').on(table.keyId),
  ],
);
