import { useMutation } from '@tanstack/react-query';
import { ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { type Outputs, useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useAccount, useOrganization } from '#components/shell/scopes.tsx';
import { Avatar } from '#components/ui/Avatar.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { Menu, MenuChoice, MenuChoices } from '#components/ui/Menu.tsx';
import { can, mayAssign, type Role } from '#server/access/roles.ts';
import { useAssignableRoles } from './useAssignableRoles.ts';

export function MemberRow({ member }: { member: Outputs['members']['list'][number] }): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const refresh = useRefresh();
  const organization = useOrganization();
  const assignableRoles = useAssignableRoles();
  const isSelf = useAccount().user.id === member.userId;
  const setRole = useMutation(trpc.members.setRole.mutationOptions({ onSuccess: refresh }));

  const ref = { organization: organization.slug, userId: member.userId };
  const mayManage = can(organization.role, 'member.manage') && mayAssign(organization.role, member.role);
  const roleName = t(`roles.${member.role}.name`);

  return (
    <ListRow
      leading={<Avatar kind="person" name={member.name} />}
      title={
        <>
          {member.name}
          {isSelf && <Badge>{t('members.you')}</Badge>}
        </>
      }
      detail={member.email}
      notice={<ErrorNotice error={setRole.error} />}
    >
      {mayManage ? (
        // A menu and not a select, whose arrow keys would save each role that they pass.
        <Menu
          align="end"
          trigger={
            <Button
              size="small"
              variant="ghost"
              aria-label={t('members.roleOf', { name: member.name, role: roleName })}
            >
              {roleName}
              <ChevronDown />
            </Button>
          }
        >
          <MenuChoices
            value={member.role}
            onValueChange={(role) => setRole.mutate({ ...ref, role: role as Role })}
          >
            {assignableRoles.map((role) => (
              <MenuChoice key={role} value={role}>
                <span>
                  {t(`roles.${role}.name`)}
                  <span className="block text-xs text-muted">{t(`roles.${role}.description`)}</span>
                </span>
              </MenuChoice>
            ))}
          </MenuChoices>
        </Menu>
      ) : (
        <span className="px-2.5 text-sm text-muted">{roleName}</span>
      )}
      {isSelf && (
        <ConfirmDialog
          action={t('members.leave')}
          title={t('members.leaveTitle', { organization: organization.name })}
          consequence={t('members.leaveConsequence')}
          onConfirm={() => client.members.remove.mutate(ref).then(() => location.assign('/'))}
        />
      )}
      {!isSelf && mayManage && (
        <ConfirmDialog
          action={t('members.remove')}
          title={t('members.removeTitle', { name: member.name })}
          consequence={t('members.removeConsequence')}
          onConfirm={() => client.members.remove.mutate(ref).then(refresh)}
        />
      )}
    </ListRow>
  );
}
