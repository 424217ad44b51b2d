import { and, desc, eq, isNull } from 'drizzle-orm';
import { apiKeys, projects, users } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import type { Role } from '../access/roles.ts';
import type { ScopeRef } from '../access/scope.ts';
import { authorizeKeyScope } from './authorizeKeyScope.ts';

interface ApiKey {
  id: string;
  name: string;
  prefix: string;
  role: Role;
  /** Null for a key that reaches the whole organization. */
  project: { slug: string; name: string } | null;
  createdBy: string | null;
  createdAt: Date;
  lastUsedAt: Date | null;
}

/** A project's keys, or all of an organization's, its projects' included. */
export async function listApiKeys(context: Context, input: ScopeRef): Promise<ApiKey[]> {
  const { organization, projectId } = await authorizeKeyScope(context, input);
  const { id, name, prefix, role, createdAt, lastUsedAt } = apiKeys;
  const project = { slug: projects.slug, name: projects.name };
  return context.db
    .select({ id, name, prefix, role, project, createdBy: users.name, createdAt, lastUsedAt })
    .from(apiKeys)
    .leftJoin(projects, eq(projects.id, apiKeys.projectId))
    .leftJoin(users, eq(users.id, apiKeys.createdBy))
    .where(
      and(
        eq(apiKeys.organizationId, organization.id),
        projectId ? eq(apiKeys.projectId, projectId) : undefined,
        isNull(apiKeys.revokedAt),
      ),
    )
    .orderBy(desc(createdAt));
}
