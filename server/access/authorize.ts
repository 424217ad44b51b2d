import { and, eq } from 'drizzle-orm';
import { members, organizations, projects } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import type { OrganizationRef, ProjectRef } from '../fields.ts';
import { type Context, requireKnownActor } from './actor.ts';
import { can, LOWEST_ROLE_FOR, mayAssign, type Permission, type Role } from './roles.ts';

export interface OrganizationAccess {
  organization: typeof organizations.$inferSelect;
  role: Role;
}

export interface ProjectAccess extends OrganizationAccess {
  project: typeof projects.$inferSelect;
}

/** The organizations that the caller belongs to, or the one of them with this slug. */
export async function listMemberships(context: Context, slug?: string): Promise<OrganizationAccess[]> {
  const actor = requireKnownActor(context);
  const hasSlug = slug === undefined ? undefined : eq(organizations.slug, slug);
  if (actor.kind === 'apiKey') {
    const rows = await context.db
      .select()
      .from(organizations)
      .where(and(eq(organizations.id, actor.organizationId), hasSlug));
    return rows.map((organization) => ({ organization, role: actor.role }));
  }
  return context.db
    .select({ organization: organizations, role: members.role })
    .from(members)
    .innerJoin(organizations, eq(organizations.id, members.organizationId))
    .where(and(eq(members.userId, actor.user.id), hasSlug))
    .orderBy(members.createdAt);
}

export function requirePermission(role: Role, permission: Permission): void {
  if (can(role, permission)) return;
  throw new AppError(
    'forbidden',
    `This needs the ${LOWEST_ROLE_FOR[permission]} role or higher, and you have the ${role} role. Ask an admin of the organization.`,
  );
}

export function requireAssignable(role: Role, target: Role): void {
  if (mayAssign(role, target)) return;
  throw new AppError('forbidden', `The ${target} role is above yours. Ask someone who has it.`);
}

/** The one project that the caller is confined to, if any. */
export function confinedProjectId({ actor }: Context): string | null {
  return actor.kind === 'apiKey' ? actor.projectId : null;
}

// What belongs to others is "not found" and never "forbidden", which would confirm that it exists.
function notFound(name: string): AppError {
  return new AppError(
    'not_found',
    `${name} does not exist, or you have no access to it. Check the name, and your account or key.`,
  );
}

export async function authorizeOrganization(
  context: Context,
  ref: OrganizationRef,
  permission: Permission,
): Promise<OrganizationAccess> {
  const [access] = await listMemberships(context, ref.organization);
  if (!access) throw notFound(`The organization ${ref.organization}`);
  if (confinedProjectId(context)) {
    throw new AppError('forbidden', 'This key is for one project. Use a key for the whole organization.');
  }
  requirePermission(access.role, permission);
  return access;
}

export async function authorizeProject(
  context: Context,
  ref: ProjectRef,
  permission: Permission,
): Promise<ProjectAccess> {
  const [access] = await listMemberships(context, ref.organization);
  const [project] = access
    ? await context.db
        .select()
        .from(projects)
        .where(and(eq(projects.organizationId, access.organization.id), eq(projects.slug, ref.project)))
    : [];
  if (!access || !project || (confinedProjectId(context) ?? project.id) !== project.id) {
    throw notFound(`The project ${ref.organization}/${ref.project}`);
  }
  requirePermission(access.role, permission);
  return { ...access, project };
}
