import type { QaSettings } from '@localens/engine/qa';
import { isTRPCClientError } from '@trpc/client';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactNode, useRef } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import type { ReadField } from '#components/ui/Form.tsx';
import { can } from '#server/access/roles.ts';
import type { AppRouter } from '#server/trpc/router.ts';

interface ChecksFormProps extends Omit<
  ComponentProps<typeof SettingsForm>,
  'onSave' | 'readOnly' | 'explainError'
> {
  /** What the fields start from. */
  settings: QaSettings;
  /** The settings that this form is about. */
  read: (field: ReadField) => QaSettings;
}

const isClash = (error: unknown): boolean =>
  isTRPCClientError<AppRouter>(error) && error.data?.reason === 'changed_meanwhile';

export function ChecksForm({ settings: initial, read, ...form }: ChecksFormProps): ReactNode {
  const t = useTranslations('qualityChecks');
  const client = useTRPCClient();
  const { role } = useOrganization();
  const ref = useProjectRef();
  const known = useRef({ basedOn: initial, overwrite: false });

  async function save(field: ReadField): Promise<void> {
    const settings = { ...known.current.basedOn, ...read(field) };
    try {
      await client.quality.updateSettings.mutate({ ...ref, ...known.current, settings });
      known.current = { basedOn: settings, overwrite: false };
    } catch (error) {
      if (isClash(error)) known.current.overwrite = true;
      throw error;
    }
  }

  return (
    <SettingsForm
      {...form}
      readOnly={!can(role, 'quality.configure')}
      onSave={save}
      explainError={(error) => (isClash(error) ? t('changedMeanwhile') : undefined)}
    />
  );
}
