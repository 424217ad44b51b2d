import { useQueryClient } from '@tanstack/react-query';
import { Circle, CircleCheck, LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useProject } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { can } from '#server/access/roles.ts';
import { type Sample, useCreateSample } from './useSample.ts';

const STEPS = ['checking', 'pushing', 'learning', 'publishing'] as const;

function Steps({ current }: { current: (typeof STEPS)[number] }): ReactNode {
  const t = useTranslations('sample.making');
  const reached = STEPS.indexOf(current);
  return (
    <>
      <ol className="grid gap-3">
        {STEPS.map((step, index) => (
          <li
            key={step}
            aria-current={index === reached ? 'step' : undefined}
            className="flex items-center gap-2.5 text-muted aria-[current]:font-medium aria-[current]:text-ink"
          >
            {index < reached && <CircleCheck className="text-good" />}
            {index === reached && <LoaderCircle className="motion-safe:animate-spin" />}
            {index > reached && <Circle className="text-line-strong" />}
            {t(`steps.${step}`)}
          </li>
        ))}
      </ol>
      <output className="sr-only">
        {t('step', { number: reached + 1, total: STEPS.length, name: t(`steps.${current}`) })}
      </output>
    </>
  );
}

function Failure(): ReactNode {
  const t = useTranslations('sample.making');
  const { role } = useProject();
  const retry = useCreateSample();
  return (
    <>
      {retry.error ? <ErrorNotice error={retry.error} /> : <Notice tone="bad">{t('failed')}</Notice>}
      {can(role, 'project.create') && (
        <Button busy={retry.isPending} onClick={() => retry.mutate()}>
          {t('retry')}
        </Button>
      )}
    </>
  );
}

export function SampleProgress({ step }: { step: Exclude<Sample['step'], 'done'> }): ReactNode {
  const t = useTranslations('sample.making');
  const queryClient = useQueryClient();
  // Whatever was read of the project meanwhile is out of date.
  useEffect(() => () => void queryClient.invalidateQueries(), [queryClient]);

  return (
    <div className="mx-auto max-w-md sm:pt-8">
      <PromptCard title={t('title')} description={t('description')}>
        {step === 'failed' ? <Failure /> : <Steps current={step} />}
      </PromptCard>
    </div>
  );
}
