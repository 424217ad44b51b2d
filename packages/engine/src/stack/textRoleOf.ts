import type { UiRole } from '../strings/types.ts';
import type { TextRole } from '../terms/types.ts';

const ROLES: Partial<Record<UiRole, TextRole>> = {
  'page-title': 'title',
  heading: 'heading',
  column: 'heading',
  menu: 'navigation',
  tab: 'navigation',
  link: 'navigation',
  button: 'action',
};

/** The first role of a text's uses that says more than that it is a message. */
export function textRoleOf(roles: readonly (UiRole | undefined)[]): TextRole {
  return roles.map((role) => role && ROLES[role]).find(Boolean) ?? 'message';
}
