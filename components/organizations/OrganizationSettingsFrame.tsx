'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SettingsFrame } from '#components/settings/SettingsFrame.tsx';
import { organizationPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { can } from '#server/access/roles.ts';

export function OrganizationSettingsFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const { slug, role } = useOrganization();
  const home = `${organizationPath(slug)}/settings`;
  const links = [
    { href: home, label: t('settings.general'), shown: true },
    { href: `${home}/members`, label: t('members.title'), shown: true },
    { href: `${home}/api-keys`, label: t('apiKeys.title'), shown: can(role, 'organizationKey.manage') },
    { href: `${home}/alerts`, label: t('alerts.title'), shown: can(role, 'alert.manage') },
    { href: `${home}/webhooks`, label: t('webhooks.title'), shown: can(role, 'webhook.manage') },
    { href: `${home}/connections`, label: t('connections.title'), shown: can(role, 'connection.manage') },
    { href: `${home}/usage`, label: t('credits.title'), shown: can(role, 'usage.read') },
    { href: `${home}/audit-log`, label: t('audit.title'), shown: can(role, 'audit.read') },
  ];

  return (
    <SettingsFrame title={t('settings.organization')} links={links}>
      {children}
    </SettingsFrame>
  );
}
