import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { TextAreaField } from '#components/ui/Field.tsx';
import { can } from '#server/access/roles.ts';
import { Origin } from './Origin.tsx';
import type { Profile } from './types.ts';
import { useReloadAnalyses } from './useReloadAnalyses.ts';

const MAX_LENGTH = 2000;

export function ProfileForm({ fields }: { fields: Profile['fields'] }): ReactNode {
  const t = useTranslations('profile');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const reload = useReloadAnalyses();
  const mayEdit = can(useOrganization().role, 'profile.edit');
  // Only what was typed is sent, so that saving does not claim what an analysis has filled meanwhile.
  const [edits, setEdits] = useState<Record<string, string>>({});

  async function save(): Promise<void> {
    await client.analyses.updateProfile.mutate({ ...ref, fields: edits });
    await reload();
    setEdits((current) => (current === edits ? {} : current));
  }

  const inputs = fields.map(({ name, value, origin }) => (
    <TextAreaField
      key={name}
      label={t(`fields.${name}.label`)}
      placeholder={mayEdit ? t(`fields.${name}.hint`) : undefined}
      hint={origin && (edits[name] ?? value) === value && <Origin origin={origin} />}
      dir="auto"
      maxLength={MAX_LENGTH}
      readOnly={!mayEdit}
      value={edits[name] ?? value}
      onChange={({ target }) => setEdits({ ...edits, [name]: target.value })}
    />
  ));

  return mayEdit ? (
    <SettingsForm title={t('title')} description={t('description')} size="wide" onSave={save}>
      {inputs}
    </SettingsForm>
  ) : (
    <Section title={t('title')} description={t('readOnly')}>
      <div className="grid grid-cols-1 gap-4 p-4 sm:p-5">{inputs}</div>
    </Section>
  );
}
