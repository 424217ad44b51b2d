import { and, type Column, eq, isNull, or, type SQL } from 'drizzle-orm';
import type { z } from 'zod';
import { projectRef } from '../fields.ts';
import type { Context } from './actor.ts';
import { authorizeOrganization, authorizeProject } from './authorize.ts';
import type { Permission } from './roles.ts';

/** A project, or without one the whole organization. */
export const scopeRef = projectRef.partial({ project: true });
export type ScopeRef = z.infer<typeof scopeRef>;

export interface Scope {
  organizationId: string;
  projectId: string | null;
}

export async function authorizeScope(
  context: Context,
  { organization, project }: ScopeRef,
  permission: Permission,
): Promise<Scope> {
  if (project === undefined) {
    const access = await authorizeOrganization(context, { organization }, permission);
    return { organizationId: access.organization.id, projectId: null };
  }
  const access = await authorizeProject(context, { organization, project }, permission);
  return { organizationId: access.organization.id, projectId: access.project.id };
}

type ScopedTable = Record<keyof Scope, Column>;

/** An organization's own rows are not those of its projects. */
export function isOwnedBy(table: ScopedTable, { organizationId, projectId }: Scope): SQL | undefined {
  return and(
    eq(table.organizationId, organizationId),
    projectId === null ? isNull(table.projectId) : eq(table.projectId, projectId),
  );
}

/** Its own rows, and for a project the organization's too. */
export function isAvailableTo(table: ScopedTable, scope: Scope): SQL | undefined {
  return or(isOwnedBy(table, scope), isOwnedBy(table, { ...scope, projectId: null }));
}
