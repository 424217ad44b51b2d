'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AppShell } from '#components/shell/AppShell.tsx';

export function OperatorShell({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const tabs = [
    { href: '/operator/jobs', label: t('operator.title') },
    { href: '/operator/audit-log', label: t('audit.title') },
  ];
  return <AppShell tabs={tabs}>{children}</AppShell>;
}
