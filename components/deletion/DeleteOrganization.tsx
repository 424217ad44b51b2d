'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { can } from '#server/access/roles.ts';
import { ConfirmDeletion } from './ConfirmDeletion.tsx';
import { DangerCard } from './DangerCard.tsx';

export function DeleteOrganization(): ReactNode {
  const t = useTranslations('deletion');
  const client = useTRPCClient();
  const { slug: organization, name, role } = useOrganization();
  if (!can(role, 'organization.delete')) return null;

  return (
    <DangerCard
      heading={t('organization.heading')}
      hint={t('organization.hint')}
      action={t('organization.action')}
      title={t('title', { name })}
      consequence={t('final')}
    >
      <ConfirmDeletion
        target={{ organization }}
        action={t('organization.action')}
        describe={(counts) => [
          t('organization.projects', counts),
          t('keys', counts),
          t('records', counts),
          t('organization.rest'),
        ]}
        onDelete={() => client.deletion.organization.mutate({ organization })}
        destination="/"
      />
    </DangerCard>
  );
}
