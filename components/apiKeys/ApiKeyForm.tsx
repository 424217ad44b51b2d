import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { RoleField } from '#components/members/RoleField.tsx';
import { useAssignableRoles } from '#components/members/useAssignableRoles.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import { NameField } from '#components/ui/NameField.tsx';
import { ShownOnce } from '#components/ui/ShownOnce.tsx';
import type { Role } from '#server/access/roles.ts';

export function ApiKeyForm({ project }: { project: string | undefined }): ReactNode {
  const t = useTranslations('apiKeys');
  const trpc = useTRPC();
  const { slug: organization } = useOrganization();
  const roles = useAssignableRoles().filter((role) => role !== 'owner');
  const [role, setRole] = useState<Exclude<Role, 'owner'>>('developer');
  const { data: projects = [] } = useQuery(trpc.projects.names.queryOptions({ organization }));
  const create = useMutation(trpc.apiKeys.create.mutationOptions({ onSuccess: useRefresh() }));

  function submit(field: ReadField): void {
    create.mutate({
      organization,
      project: project ?? (field('scope') || undefined),
      name: field('name'),
      role,
    });
  }

  if (create.isSuccess) {
    return (
      <ShownOnce secret={create.data.apiKey} notice={t('shownOnce')}>
        <DialogActions />
      </ShownOnce>
    );
  }
  return (
    <Form onSubmit={submit}>
      <NameField hint={t('nameHint')} />
      {!project && (
        <SelectField label={t('scope')} name="scope">
          <option value="">{t('allProjects')}</option>
          {projects.map(({ slug, name }) => (
            <option key={slug} value={slug}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      <RoleField roles={roles} value={role} onChange={setRole} />
      <ErrorNotice error={create.error} />
      <DialogActions>
        <SubmitButton busy={create.isPending}>{t('create')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
