import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { inProject, withAudit } from '../audit/recordAudit.ts';
import { dashboardPath } from '../dashboardPath.ts';
import { type ProjectRef, projectRef } from '../fields.ts';
import { forgetBadges } from './badgeCache.ts';
import { type Badge, BADGE_LABEL, drawBadge } from './drawBadge.ts';
import { findBadgeReport } from './findBadgeReport.ts';

export const setBadgePublicInput = projectRef.extend({ isPublic: z.boolean() });

interface BadgeSettings {
  isPublic: boolean;
  /** Members see it before it is public. */
  preview: Badge;
  markdown: string;
  branch: string | null;
  /** False while LOCALENS_URL is unset, when the address works only on this machine. */
  hasPublicUrl: boolean;
}

export async function getBadge(context: Context, input: ProjectRef): Promise<BadgeSettings> {
  const { organization, project } = await authorizeProject(context, input, 'project.read');
  const { publicUrl, hasPublicUrl } = context.config;
  const image = `${publicUrl}/api/badges/${organization.slug}/${project.slug}/health.svg`;
  const page = publicUrl + dashboardPath(organization.slug, project.slug);
  return {
    isPublic: project.isBadgePublic,
    preview: drawBadge(await findBadgeReport(context.db, project)),
    markdown: `[![${BADGE_LABEL}](${image})](${page})`,
    branch: project.defaultBranch,
    hasPublicUrl,
  };
}

export async function setBadgePublic(
  context: Context,
  input: z.infer<typeof setBadgePublicInput>,
): Promise<void> {
  const { project } = await authorizeProject(context, input, 'integration.manage');
  const event = { action: 'settings.badge_set', state: input.isPublic ? 'public' : 'private' } as const;
  await withAudit(context, inProject(project), event, (db) =>
    db.update(projects).set({ isBadgePublic: input.isPublic }).where(eq(projects.id, project.id)),
  );
  forgetBadges();
}
