import { Bike } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { can } from '#server/access/roles.ts';
import { useCreateSample, useSample } from './useSample.ts';

export function SampleOffer(): ReactNode {
  const t = useTranslations('sample.offer');
  const sample = useSample();
  const create = useCreateSample();
  if (!can(useOrganization().role, 'project.create')) return null;

  return (
    <div className="mt-5 grid justify-items-center gap-3 rounded-xl border border-dashed border-line-strong p-6 text-center">
      <div>
        <p className="font-medium">{t('title')}</p>
        <p className="mt-1 max-w-sm text-sm text-balance text-muted">{t('description')}</p>
      </div>
      <ErrorNotice error={create.error} />
      <Button busy={create.isPending || create.isSuccess} onClick={() => create.mutate()}>
        {(create.isIdle || create.isError) && <Bike />}
        {sample && create.isIdle ? t('open') : t('create')}
      </Button>
    </div>
  );
}
