import { useOrganization } from '#components/shell/scopes.tsx';
import { mayAssign, type Role, ROLES } from '#server/access/roles.ts';

export function useAssignableRoles(): Role[] {
  const { role } = useOrganization();
  return ROLES.filter((target) => mayAssign(role, target));
}
