import { and, eq, isNull, type SQL } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import {
  channels,
  organizations,
  projects,
  type ReleaseFiles,
  type ReleaseLanguage,
  releases,
} from '#db/schema/index.ts';
import type { ChannelName } from '../releases/rows.ts';

/** What one channel of a project serves. */
export interface Site {
  projectId: string;
  organization: string;
  project: string;
  name: ChannelName;
  nonce: string;
  liveSince: Date;
  number: number;
  languages: ReleaseLanguage[];
  files: ReleaseFiles;
}

/** Undefined while it serves nothing. */
export async function loadSite(
  db: Database,
  project: { projectId: string } | { organization: string; project: string },
  name: ChannelName,
): Promise<Site | undefined> {
  const isWanted: SQL | undefined =
    'projectId' in project
      ? eq(projects.id, project.projectId)
      : and(eq(organizations.slug, project.organization), eq(projects.slug, project.project));
  const [site] = await db
    .select({
      projectId: projects.id,
      organization: organizations.slug,
      project: projects.slug,
      name: channels.name,
      nonce: channels.nonce,
      liveSince: channels.liveSince,
      number: releases.number,
      languages: releases.languages,
      files: releases.files,
    })
    .from(channels)
    .innerJoin(projects, eq(projects.id, channels.projectId))
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .innerJoin(releases, eq(releases.id, channels.releaseId))
    .where(and(isWanted, eq(channels.name, name), isNull(organizations.deletion)));
  return site?.files ? { ...site, files: site.files } : undefined;
}
