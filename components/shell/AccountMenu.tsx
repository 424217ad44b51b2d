import { LogOut, Server, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useSignOut } from '#components/auth/useSignOut.ts';
import { Avatar } from '#components/ui/Avatar.tsx';
import { Menu, MenuItem, MenuLabel, MenuLink, MenuSeparator } from '#components/ui/Menu.tsx';
import { PreferenceChoices } from './PreferenceChoices.tsx';
import { useAccount } from './scopes.tsx';

export function AccountMenu(): ReactNode {
  const t = useTranslations();
  const { user } = useAccount();
  const signOut = useSignOut('/sign-in');

  return (
    <>
      <Menu
        align="end"
        trigger={
          <button type="button" aria-label={t('shell.accountMenu')} className="rounded-full">
            <Avatar kind="person" name={user.name} />
          </button>
        }
      >
        <MenuLabel>
          <div className="truncate text-sm font-medium text-ink">{user.name}</div>
          <div className="truncate">{user.email}</div>
        </MenuLabel>
        <MenuLink href="/account">
          <UserRound />
          {t('account.title')}
        </MenuLink>
        {user.isOperator && (
          <MenuLink href="/operator/jobs">
            <Server />
            {t('operator.menu')}
          </MenuLink>
        )}
        <MenuSeparator />
        <PreferenceChoices />
        <MenuSeparator />
        <MenuItem onSelect={() => signOut.mutate()}>
          <LogOut />
          {t('auth.signOut')}
        </MenuItem>
      </Menu>
      <div className="fixed top-14 right-4 z-30 max-w-xs">
        <ErrorNotice error={signOut.error} />
      </div>
    </>
  );
}
