import { and, eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { organizations, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { confinedProjectId, listMemberships } from '../access/authorize.ts';
import { lineField, type Page, pageSizeField, toPage } from '../fields.ts';

export const projectName = z.object({ organization: z.string(), slug: z.string(), name: z.string() });
export type ProjectName = z.infer<typeof projectName>;

export const listProjectsInput = z.object({ cursor: lineField(200).optional(), limit: pageSizeField(100) });

/** Every project that the caller reaches, across organizations. */
export async function listProjects(
  context: Context,
  { cursor, limit }: z.infer<typeof listProjectsInput>,
): Promise<Page<ProjectName>> {
  const memberships = await listMemberships(context);
  const onlyProject = confinedProjectId(context);
  const fullName = sql`${organizations.slug} || '/' || ${projects.slug}`;
  const rows = await context.db
    .select({ organization: organizations.slug, slug: projects.slug, name: projects.name })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(
      and(
        inArray(
          organizations.id,
          memberships.map(({ organization }) => organization.id),
        ),
        onlyProject ? eq(projects.id, onlyProject) : undefined,
        cursor ? sql`${fullName} > ${cursor}` : undefined,
      ),
    )
    .orderBy(fullName)
    .limit(limit + 1);
  return toPage(rows, limit, (last) => `${last.organization}/${last.slug}`);
}
