'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { organizationPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { NavLinks } from '#components/ui/NavLinks.tsx';
import { Page } from '#components/ui/Page.tsx';
import { can } from '#server/access/roles.ts';

export function OrganizationSettingsFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const { slug, role } = useOrganization();
  const home = `${organizationPath(slug)}/settings`;
  const links = [
    { href: home, label: t('settings.general'), shown: true },
    { href: `${home}/members`, label: t('members.title'), shown: true },
    { href: `${home}/api-keys`, label: t('apiKeys.title'), shown: can(role, 'organizationKey.manage') },
  ];

  return (
    <Page title={t('settings.organization')}>
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-[12rem_minmax(0,1fr)] md:gap-8">
        <NavLinks variant="sidebar" label={t('settings.title')} links={links.filter((link) => link.shown)} />
        <div className="grid grid-cols-1 gap-4">{children}</div>
      </div>
    </Page>
  );
}
