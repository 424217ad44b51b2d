import type { QaSettings } from '@localens/engine/qa';
import type { ComponentProps, ReactNode } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import type { ReadField } from '#components/ui/Form.tsx';
import { can } from '#server/access/roles.ts';

interface ChecksFormProps extends Omit<ComponentProps<typeof SettingsForm>, 'onSave' | 'readOnly'> {
  /** The settings that this form is about. */
  read: (field: ReadField, stored: QaSettings) => QaSettings;
}

export function ChecksForm({ read, ...form }: ChecksFormProps): ReactNode {
  const client = useTRPCClient();
  const { role } = useOrganization();
  const ref = useProjectRef();
  return (
    <SettingsForm
      {...form}
      readOnly={!can(role, 'quality.configure')}
      onSave={async (field) => {
        // Read afresh, or saving this part would undo what someone has changed in another.
        const { settings } = await client.quality.settings.query(ref);
        await client.quality.updateSettings.mutate({
          ...ref,
          settings: { ...settings, ...read(field, settings) },
        });
      }}
    />
  );
}
