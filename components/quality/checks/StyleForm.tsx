import type { QaSettings } from '@localens/engine/qa';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { ChecksForm } from './ChecksForm.tsx';
import { FormalityFields } from './FormalityFields.tsx';

const CASINGS = ['sentence', 'title'] as const;

export function StyleForm({ settings }: { settings: QaSettings }): ReactNode {
  const t = useTranslations('qualityChecks.style');
  const trpc = useTRPC();
  const languages = useQuery(trpc.languages.list.queryOptions(useProjectRef()));
  const [formality, setFormality] = useState(settings.formality ?? {});

  return (
    <ChecksForm
      size="wide"
      settings={settings}
      title={t('title')}
      description={t('description')}
      read={(field) => ({ casing: CASINGS.find((it) => it === field('casing')), formality })}
    >
      <div className="max-w-lg">
        <SelectField
          label={t('casing')}
          hint={t('casingHint')}
          name="casing"
          defaultValue={settings.casing ?? ''}
        >
          <option value="">{t('asSource')}</option>
          {CASINGS.map((casing) => (
            <option key={casing} value={casing}>
              {t(`casings.${casing}`)}
            </option>
          ))}
        </SelectField>
      </div>
      <QueryView query={languages}>
        {(all) => (
          <FormalityFields
            // A choice for a language that was removed may still govern its regions.
            codes={[...new Set([...all.map(({ code }) => code), ...Object.keys(settings.formality ?? {})])]}
            value={formality}
            onChange={setFormality}
          />
        )}
      </QueryView>
    </ChecksForm>
  );
}
