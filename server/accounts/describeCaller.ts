import { type Actor, type Context, type User } from '../access/actor.ts';
import { listMemberships } from '../access/authorize.ts';
import type { Role } from '../access/roles.ts';

interface Caller {
  user: User | null;
  apiKey: { name: string; scope: 'personal' | 'organization' | 'project' } | null;
  organizations: { slug: string; name: string; role: Role }[];
}

function keyOf(actor: Actor): Caller['apiKey'] {
  if (actor.kind === 'apiKey')
    return { name: actor.name, scope: actor.projectId ? 'project' : 'organization' };
  if (actor.kind === 'user' && actor.personalToken)
    return { name: actor.personalToken.name, scope: 'personal' };
  return null;
}

export async function describeCaller(context: Context): Promise<Caller> {
  const memberships = await listMemberships(context);
  const { actor } = context;
  return {
    user: actor.kind === 'user' ? actor.user : null,
    apiKey: keyOf(actor),
    organizations: memberships.map(({ organization: { slug, name }, role }) => ({ slug, name, role })),
  };
}
