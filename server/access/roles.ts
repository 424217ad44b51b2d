// Imported by the dashboard too, so this file depends on nothing.

/** Each role may do all that the ones after it may. */
export const ROLES = ['owner', 'admin', 'developer', 'reviewer', 'translator'] as const;
export type Role = (typeof ROLES)[number];

export const LOWEST_ROLE_FOR = {
  'organization.read': 'translator',
  'organization.update': 'admin',
  'member.manage': 'admin',
  'organizationKey.manage': 'admin',
  'project.read': 'translator',
  'project.create': 'developer',
  'project.update': 'admin',
  'projectKey.manage': 'developer',
  'report.upload': 'developer',
  'key.manage': 'developer',
  'language.manage': 'developer',
  'translation.write': 'translator',
  'translation.review': 'reviewer',
  'translation.import': 'reviewer',
  'comment.write': 'translator',
  'comment.moderate': 'admin',
  'quality.configure': 'admin',
  'release.publish': 'developer',
  'release.configure': 'admin',
  'webhook.manage': 'admin',
  'glossary.propose': 'translator',
  'glossary.manage': 'reviewer',
  'profile.edit': 'reviewer',
  'analysis.run': 'developer',
  'screenshot.manage': 'reviewer',
  'connection.manage': 'admin',
  'translation.machine': 'translator',
  'review.run': 'reviewer',
  'usage.read': 'developer',
  'alert.manage': 'admin',
  'integration.manage': 'admin',
  'audit.read': 'admin',
  'project.delete': 'admin',
  'organization.delete': 'owner',
} as const satisfies Record<string, Role>;
export type Permission = keyof typeof LOWEST_ROLE_FOR;

/** Nobody hands out, changes or takes away a role above their own. */
export function mayAssign(role: Role, target: Role): boolean {
  return ROLES.indexOf(role) <= ROLES.indexOf(target);
}

export function can(role: Role, permission: Permission): boolean {
  return mayAssign(role, LOWEST_ROLE_FOR[permission]);
}
