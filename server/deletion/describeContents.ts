import { and, eq, inArray, isNull } from 'drizzle-orm';
import { keys, languages, members, projects, releases, reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject } from '../access/authorize.ts';
import type { ScopeRef } from '../access/scope.ts';

type Contents = Record<'projects' | 'members' | 'keys' | 'languages' | 'reports' | 'releases', number>;

/** What a deletion would take, for the person who is to confirm it. */
export async function describeContents(
  context: Context,
  { organization, project }: ScopeRef,
): Promise<Contents> {
  const { db } = context;
  const access =
    project === undefined
      ? await authorizeOrganization(context, { organization }, 'organization.delete')
      : await authorizeProject(context, { organization, project }, 'project.delete');
  const { id } = access.organization;
  const isDoomed = and(eq(projects.organizationId, id), project ? eq(projects.slug, project) : undefined);
  const own = db.select({ id: projects.id }).from(projects).where(isDoomed);
  return {
    projects: await db.$count(projects, isDoomed),
    members: await db.$count(members, eq(members.organizationId, id)),
    keys: await db.$count(keys, and(inArray(keys.projectId, own), isNull(keys.deletedAt))),
    languages: await db.$count(
      languages,
      and(inArray(languages.projectId, own), isNull(languages.removedAt)),
    ),
    reports: await db.$count(reports, inArray(reports.projectId, own)),
    releases: await db.$count(
      releases,
      and(inArray(releases.projectId, own), eq(releases.channel, 'live'), eq(releases.status, 'published')),
    ),
  };
}
