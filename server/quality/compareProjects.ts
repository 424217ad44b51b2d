import { and, eq, isNull } from 'drizzle-orm';
import { languages, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';
import { sumCounts } from '../store/counts.ts';
import { loadTallies } from '../store/updateTallies.ts';
import { figuresOf, type QualityFigures } from './figures.ts';

/** The organization's projects that have a target language. */
export async function compareProjects(
  context: Context,
  input: OrganizationRef,
): Promise<(QualityFigures & { slug: string; name: string })[]> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const rows = await context.db
    .select({ slug: projects.slug, name: projects.name, languageId: languages.id })
    .from(projects)
    .innerJoin(languages, eq(languages.projectId, projects.id))
    .where(
      and(
        eq(projects.organizationId, organization.id),
        eq(languages.isSource, false),
        isNull(languages.removedAt),
      ),
    )
    .orderBy(projects.name);
  const tallies = await loadTallies(
    context.db,
    rows.map(({ languageId }) => languageId),
  );
  return Array.from(
    Map.groupBy(rows, ({ slug }) => slug),
    ([slug, own]) => ({
      slug,
      name: own[0]?.name ?? slug,
      ...figuresOf(sumCounts(own.map(({ languageId }) => tallies.get(languageId)))),
    }),
  );
}
