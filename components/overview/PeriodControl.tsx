import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';

export const PERIODS = ['7', '30', '90', 'all'] as const;
type Period = (typeof PERIODS)[number];

/** Undefined for all time. */
export function daysOf(period: Period): number | undefined {
  return period === 'all' ? undefined : Number(period);
}

export function PeriodControl({
  value,
  onChange,
}: {
  value: Period;
  onChange: (period: Period) => void;
}): ReactNode {
  const t = useTranslations('overview');
  return (
    <SegmentedControl
      label={t('period')}
      options={PERIODS}
      value={value}
      onChange={onChange}
      renderOption={(period) => (period === 'all' ? t('allTime') : t('days', { count: Number(period) }))}
    />
  );
}
