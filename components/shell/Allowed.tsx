'use client';

import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { can, type Permission } from '#server/access/roles.ts';
import { useOrganization } from './scopes.tsx';

/** For someone who follows a link to a page that their navigation hides. The server decides all the same. */
export function Allowed({ to, children }: { to: Permission; children: ReactNode }): ReactNode {
  const t = useTranslations();
  if (can(useOrganization().role, to)) return children;
  return (
    <Card>
      <EmptyState icon={Lock} title={t('shell.notAllowed')} description={t('errors.forbidden')} />
    </Card>
  );
}
