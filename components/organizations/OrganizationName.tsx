'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useOrganization } from '#components/shell/scopes.tsx';
import { NameField } from '#components/ui/NameField.tsx';
import { can } from '#server/access/roles.ts';

export function OrganizationName(): ReactNode {
  const t = useTranslations('settings');
  const client = useTRPCClient();
  const { slug, name, role } = useOrganization();
  return (
    <SettingsForm
      title={t('general')}
      description={t('organizationDescription')}
      readOnly={!can(role, 'organization.update')}
      onSave={(field) => client.organizations.rename.mutate({ organization: slug, name: field('name') })}
    >
      <NameField defaultValue={name} hint={t('slugStays', { slug })} />
    </SettingsForm>
  );
}
