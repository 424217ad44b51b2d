import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { releases, releaseStatus, replacementKind } from '#db/schema/index.ts';

const count = z.int();

export const releaseLanguage = z.object({
  code: z.string(),
  isSource: z.boolean(),
  isNew: z.boolean(),
  fallbacks: z.array(z.string()),
  keyCount: count.describe('The messages in its file.'),
  filled: count.describe('Those of them that come from a fallback.'),
  added: count.describe('Of its own texts, against the release that was live before.'),
  changed: count,
  removed: count,
  awaitingApproval: count,
  heldBack: count,
});

export const blockers = z
  .array(z.object({ language: z.string(), score: z.number(), minScore: z.number() }))
  .describe('The languages below the minimum QA score.');

export const heldMessage = z.object({
  key: z.string(),
  language: z.string(),
  text: z.string(),
  rule: z.string(),
  reason: z.string(),
  replacement: z.enum(replacementKind.enumValues),
  shipped: z.string().nullable().describe('What ships instead.'),
});

export const releaseSummary = z.object({
  number: z.int(),
  status: z.enum(releaseStatus.enumValues),
  progress: z.int().describe('In percent.'),
  isLive: z.boolean(),
  note: z.string().nullable(),
  authorName: z.string(),
  languages: z.array(releaseLanguage),
  blockers,
  createdAt: z.date(),
  finishedAt: z.date().nullable(),
});
export type ReleaseSummary = z.infer<typeof releaseSummary>;

export const summaryColumns = {
  number: releases.number,
  status: releases.status,
  progress: releases.progress,
  isLive: sql<boolean>`exists (
    select from channels where channels.project_id = releases.project_id and channels.release_id = releases.id)`,
  note: releases.note,
  authorName: releases.authorName,
  languages: releases.languages,
  blockers: releases.blockers,
  createdAt: releases.createdAt,
  finishedAt: releases.finishedAt,
};
