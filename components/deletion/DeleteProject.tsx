'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { organizationPath } from '#components/shell/paths.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { can } from '#server/access/roles.ts';
import { ConfirmDeletion } from './ConfirmDeletion.tsx';
import { DangerCard } from './DangerCard.tsx';

export function DeleteProject(): ReactNode {
  const t = useTranslations('deletion');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const { name, role } = useProject();
  if (!can(role, 'project.delete')) return null;

  return (
    <DangerCard
      heading={t('project.heading')}
      hint={t('project.hint')}
      action={t('project.action')}
      title={t('title', { name })}
      consequence={t('final')}
    >
      <ConfirmDeletion
        target={ref}
        action={t('project.action')}
        describe={(counts) => [t('strings', counts), t('records', counts), t('project.rest')]}
        onDelete={() => client.deletion.project.mutate(ref)}
        destination={organizationPath(ref.organization)}
      />
    </DangerCard>
  );
}
