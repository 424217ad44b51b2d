import { and, desc, eq, gt, lt, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { heldMessages, releases } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { type Page, pageSizeField, projectRef, serialCursorField, serialField, toPage } from '../fields.ts';
import { type ReleaseSummary, summaryColumns } from './releaseSummary.ts';
import type { HeldMessage } from './rows.ts';

export const releaseNumberField = serialField.max(2 ** 31 - 1);
export const releaseRef = projectRef.extend({ number: releaseNumberField });
const paging = { cursor: serialCursorField, limit: pageSizeField(50) };
export const listReleasesInput = projectRef.extend(paging);
export const listHeldMessagesInput = releaseRef.extend(paging);

/** Previews are built as releases too, and are not among these. */
export function isReleaseOf(projectId: string): SQL | undefined {
  return and(eq(releases.projectId, projectId), eq(releases.channel, 'live'));
}

export async function findRelease(
  db: Database,
  projectId: string,
  number: number,
): Promise<ReleaseSummary & { id: number }> {
  const [release] = await db
    .select({ id: releases.id, ...summaryColumns })
    .from(releases)
    .where(and(isReleaseOf(projectId), eq(releases.number, number)));
  if (release) return release;
  throw new AppError(
    'not_found',
    `This project has no release ${number}. Check the number against its list of releases.`,
  );
}

export async function getRelease(
  context: Context,
  input: z.infer<typeof releaseRef>,
): Promise<ReleaseSummary> {
  const { project } = await authorizeProject(context, input, 'project.read');
  return findRelease(context.db, project.id, input.number);
}

/** Newest first. */
export async function listReleases(
  context: Context,
  input: z.infer<typeof listReleasesInput>,
): Promise<Page<ReleaseSummary>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const before = Math.min(Number(input.cursor ?? Infinity), 2 ** 31 - 1);
  const rows = await context.db
    .select(summaryColumns)
    .from(releases)
    .where(and(isReleaseOf(project.id), lt(releases.number, before)))
    .orderBy(desc(releases.number))
    .limit(input.limit + 1);
  return toPage(rows, input.limit, ({ number }) => number);
}

export async function listHeldMessages(
  context: Context,
  input: z.infer<typeof listHeldMessagesInput>,
): Promise<Page<HeldMessage>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const release = await findRelease(context.db, project.id, input.number);
  const rows = await context.db
    .select()
    .from(heldMessages)
    .where(and(eq(heldMessages.releaseId, release.id), gt(heldMessages.id, Number(input.cursor ?? 0))))
    .orderBy(heldMessages.id)
    .limit(input.limit + 1);
  return toPage(rows, input.limit, ({ id }) => id);
}
