import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { can } from '#server/access/roles.ts';
import { Origin } from './Origin.tsx';
import type { Profile } from './types.ts';
import { useReloadAnalyses } from './useReloadAnalyses.ts';

const FORMALITIES = ['formal', 'informal'] as const;

export function FormalityForm({ languages }: { languages: Profile['formality'] }): ReactNode {
  const t = useTranslations('profile.formality');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const reload = useReloadAnalyses();
  const nameOf = useLanguageName();
  const mayEdit = can(useOrganization().role, 'quality.configure');
  const [edits, setEdits] = useState<Record<string, (typeof FORMALITIES)[number] | null>>({});

  async function save(): Promise<void> {
    await client.analyses.updateProfile.mutate({ ...ref, formality: edits });
    await reload();
    setEdits((current) => (current === edits ? {} : current));
  }

  return (
    <SettingsForm
      title={t('title')}
      description={t('description')}
      size="wide"
      readOnly={!mayEdit}
      onSave={save}
    >
      <div className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-4">
        {languages
          .toSorted((a, b) => nameOf(a.code).localeCompare(nameOf(b.code)))
          .map(({ code, value, inherited, origin }) => {
            const { [code]: chosen = value } = edits;
            return (
              <SelectField
                key={code}
                label={nameOf(code)}
                hint={origin && chosen === value && <Origin origin={origin} />}
                value={chosen ?? ''}
                onChange={({ target }) =>
                  setEdits({ ...edits, [code]: FORMALITIES.find((it) => it === target.value) ?? null })
                }
              >
                <option value="">{inherited ? t(`inherited.${inherited}`) : t('unset')}</option>
                {FORMALITIES.map((it) => (
                  <option key={it} value={it}>
                    {t(it)}
                  </option>
                ))}
              </SelectField>
            );
          })}
      </div>
    </SettingsForm>
  );
}
