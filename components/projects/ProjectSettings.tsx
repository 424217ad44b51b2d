'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { NameField } from '#components/ui/NameField.tsx';
import { can } from '#server/access/roles.ts';
import { RetentionField } from './RetentionField.tsx';

export function ProjectSettings(): ReactNode {
  const t = useTranslations('settings');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const ref = useProjectRef();
  // Read afresh: a first report may have filled in the repository since the layout loaded.
  const project = useQuery(trpc.projects.get.queryOptions(ref, { gcTime: 0 }));

  return (
    <QueryView query={project}>
      {({ name, repositoryUrl, defaultBranch, findingsKeptDays, role }) => (
        <SettingsForm
          title={t('general')}
          description={t('projectDescription')}
          readOnly={!can(role, 'project.update')}
          onSave={(field) =>
            client.projects.update.mutate({
              ...ref,
              name: field('name'),
              repositoryUrl: field('repositoryUrl').trim() || null,
              defaultBranch: field('defaultBranch').trim() || null,
              findingsKeptDays: Number(field('findingsKeptDays')) || null,
            })
          }
        >
          <NameField
            defaultValue={name}
            hint={t('slugStays', { slug: `${ref.organization}/${ref.project}` })}
          />
          <TextField
            label={t('repository')}
            hint={t('repositoryHint')}
            name="repositoryUrl"
            defaultValue={repositoryUrl ?? ''}
            inputMode="url"
            spellCheck={false}
          />
          <TextField
            label={t('defaultBranch')}
            hint={t('defaultBranchHint')}
            name="defaultBranch"
            defaultValue={defaultBranch ?? ''}
            spellCheck={false}
          />
          <RetentionField days={findingsKeptDays} />
        </SettingsForm>
      )}
    </QueryView>
  );
}
