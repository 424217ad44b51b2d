import { useFormatter, useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import { Shares } from './Shares.tsx';
import { type Measure, MEASURES, type UsageSummary } from './types.ts';

const UsageChart = dynamic(() => import('./UsageChart.tsx').then((chart) => chart.UsageChart), {
  ssr: false,
});

const TOTALS = ['credits', 'words', 'inputTokens', 'outputTokens'] as const;

export function UsageDetails({ summary }: { summary: UsageSummary }): ReactNode {
  const t = useTranslations('credits');
  const format = useFormatter();
  const [measure, setMeasure] = useState<Measure>('credits');
  const { total, days, byPurpose, byProject, byModel } = summary;

  return (
    <>
      <div className="grid grid-cols-1 gap-4 p-4 sm:p-5">
        <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
          {TOTALS.map((field) => (
            <div key={field}>
              <dt className="text-sm text-muted">{t(`figures.${field}`)}</dt>
              <dd className="text-xl font-semibold tabular-nums">{format.number(total[field])}</dd>
            </div>
          ))}
        </dl>
        <div>
          <SegmentedControl
            label={t('usage.measure')}
            value={measure}
            options={MEASURES}
            renderOption={(option) => t(`figures.${option}`)}
            onChange={setMeasure}
          />
        </div>
        <div className="h-52">
          <UsageChart days={days} measure={measure} />
        </div>
      </div>
      <div className="grid grid-cols-1 items-start gap-x-8 gap-y-5 border-t p-4 sm:p-5 lg:grid-cols-3">
        <Shares
          title={t('usage.byPurpose')}
          measure={measure}
          shares={byPurpose.map((share) => ({ ...share, name: t(`kinds.${share.name}`) }))}
        />
        <Shares
          title={t('usage.byProject')}
          measure={measure}
          shares={byProject.map((share) => ({ ...share, name: share.name ?? t('usage.noProject') }))}
        />
        <Shares
          title={t('usage.byModel')}
          measure={measure}
          shares={byModel.map((share) => ({ ...share, name: share.name ?? t('usage.noModel') }))}
        />
      </div>
    </>
  );
}
