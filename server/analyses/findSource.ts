import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { contextSources } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { projectRef } from '../fields.ts';

export type Source = typeof contextSources.$inferSelect;

export const sourceRef = projectRef.extend({ source: z.uuid() });
export type SourceRef = z.infer<typeof sourceRef>;

export function noSuchSource(): AppError {
  return new AppError('not_found', 'This project has no such source. It may have been removed.');
}

/** Checks the permission to run analyses too. */
export async function findSource(
  context: Context,
  ref: SourceRef,
): Promise<{ source: Source; organizationId: string }> {
  const { project } = await authorizeProject(context, ref, 'analysis.run');
  const [source] = await context.db
    .select()
    .from(contextSources)
    .where(and(eq(contextSources.projectId, project.id), eq(contextSources.id, ref.source)));
  if (!source) throw noSuchSource();
  return { source, organizationId: project.organizationId };
}
