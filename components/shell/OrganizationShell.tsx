'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AppShell } from './AppShell.tsx';
import { organizationPath } from './paths.ts';
import { type Organization, OrganizationContext } from './scopes.tsx';

interface OrganizationShellProps {
  organization: Organization;
  children: ReactNode;
}

export function OrganizationShell({ organization, children }: OrganizationShellProps): ReactNode {
  const t = useTranslations();
  const home = organizationPath(organization.slug);
  const tabs = [
    { href: home, label: t('projects.title') },
    { href: `${home}/settings`, label: t('settings.title') },
  ];
  return (
    <OrganizationContext value={organization}>
      <AppShell tabs={tabs}>{children}</AppShell>
    </OrganizationContext>
  );
}
