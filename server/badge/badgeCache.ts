import { createHash } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import type { Database } from '#db/client.ts';
import { organizations, projects } from '#db/schema/index.ts';
import type { ProjectRef } from '../fields.ts';
import { drawBadge } from './drawBadge.ts';
import { findBadgeReport } from './findBadgeReport.ts';

const KEPT_MILLISECONDS = 5000;

interface Image {
  svg: string;
  etag: string;
}

interface PublicBadge {
  project: { id: string; defaultBranch: string | null };
  /** Drawn when it is first asked for. */
  image?: Promise<Image>;
}

/** All public badges by address, so that one which does not exist costs no query either. */
const lists = new LRUCache<Database, Promise<Map<string, PublicBadge>>>({
  max: 10,
  ttl: KEPT_MILLISECONDS,
  ttlResolution: 0,
});

function addressOf({ organization, project }: ProjectRef): string {
  return `${organization}/${project}`;
}

async function listPublicBadges(db: Database): Promise<Map<string, PublicBadge>> {
  const { id, defaultBranch } = projects;
  const rows = await db
    .select({
      ref: { organization: organizations.slug, project: projects.slug },
      project: { id, defaultBranch },
    })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(eq(projects.isBadgePublic, true));
  return new Map(rows.map(({ ref, project }) => [addressOf(ref), { project }]));
}

async function drawImage(db: Database, { project }: PublicBadge): Promise<Image> {
  const { svg } = drawBadge(await findBadgeReport(db, project));
  return { svg, etag: `"${createHash('sha256').update(svg).digest('base64url').slice(0, 22)}"` };
}

/** Anyone may ask, at any rate, so the answer may be a few seconds old. */
export async function findPublicBadge(db: Database, ref: ProjectRef): Promise<Image | undefined> {
  let list = lists.get(db);
  if (!list) lists.set(db, (list = listPublicBadges(db)));
  const badge = (await list).get(addressOf(ref));
  return badge && (badge.image ??= drawImage(db, badge));
}

/** Call it after a commit that shows or hides a badge. Other processes follow when their list expires. */
export function forgetBadges(): void {
  lists.clear();
}
