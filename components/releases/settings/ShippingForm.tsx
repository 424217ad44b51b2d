import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Checkbox } from '#components/ui/Checkbox.tsx';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import { can } from '#server/access/roles.ts';
import type { Publishing } from '../types.ts';
import { FallbackChains } from './FallbackChains.tsx';

export function ShippingForm({ settings }: { settings: Publishing['settings'] }): ReactNode {
  const t = useTranslations('publishing');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const ref = useProjectRef();
  const languages = useQuery(trpc.languages.list.queryOptions(ref));
  const [fillsGaps, setFillsGaps] = useState(settings.fillsGaps);
  const [fallbacks, setFallbacks] = useState(settings.fallbacks);

  return (
    <SettingsForm
      size="wide"
      title={t('shipping')}
      description={t('shippingHint')}
      readOnly={!can(useOrganization().role, 'release.configure')}
      onSave={(field) =>
        client.releases.updateSettings.mutate({
          ...ref,
          settings: {
            texts: field('texts') === 'approved' ? 'approved' : 'translated',
            minScore: field('minScore') === '' ? null : Number(field('minScore')),
            fillsGaps,
            fallbacks,
          },
        })
      }
    >
      <div className="grid max-w-lg grid-cols-1 gap-4">
        <SelectField label={t('texts')} hint={t('textsHint')} name="texts" defaultValue={settings.texts}>
          <option value="translated">{t('translated')}</option>
          <option value="approved">{t('approved')}</option>
        </SelectField>
        <TextField
          label={t('minScore')}
          hint={t('minScoreHint')}
          name="minScore"
          type="number"
          min={0}
          max={100}
          step="any"
          placeholder={t('noMinimum')}
          defaultValue={settings.minScore ?? ''}
        />
        <Checkbox checked={fillsGaps} onChange={setFillsGaps} hint={t('fillsGapsHint')}>
          {t('fillsGaps')}
        </Checkbox>
      </div>
      {fillsGaps && (
        <QueryView query={languages}>
          {(all) => (
            <FallbackChains
              locales={all
                .toSorted((a, b) => Number(b.isSource) - Number(a.isSource))
                .map(({ code }) => code)}
              own={fallbacks}
              onChange={setFallbacks}
            />
          )}
        </QueryView>
      )}
    </SettingsForm>
  );
}
