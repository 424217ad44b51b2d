'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SettingsFrame } from '#components/settings/SettingsFrame.tsx';
import { projectPath } from '#components/shell/paths.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { can } from '#server/access/roles.ts';

export function ProjectSettingsFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const { role } = useOrganization();
  const home = `${projectPath(useProjectRef())}/settings`;
  const links = [
    { href: home, label: t('settings.general'), shown: true },
    { href: `${home}/languages`, label: t('projectLanguages.title'), shown: true },
    { href: `${home}/checks`, label: t('qualityChecks.title'), shown: true },
    { href: `${home}/publishing`, label: t('publishing.title'), shown: true },
    { href: `${home}/alerts`, label: t('alerts.title'), shown: can(role, 'alert.manage') },
    { href: `${home}/integrations`, label: t('integrations.title'), shown: true },
    { href: `${home}/webhooks`, label: t('webhooks.title'), shown: can(role, 'webhook.manage') },
    { href: `${home}/api-keys`, label: t('apiKeys.title'), shown: can(role, 'projectKey.manage') },
  ];

  return (
    <SettingsFrame title={t('settings.project')} links={links}>
      {children}
    </SettingsFrame>
  );
}
