import { type NumberFormatOptions, useFormatter, useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { Change } from './Change.tsx';
import { ONE_DECIMAL } from './percent.ts';

interface MetricProps {
  icon: ReactNode;
  label: string;
  /** Null for a category that was skipped. */
  value: number | null;
  previous: number | null | undefined;
  better: ComponentProps<typeof Change>['better'];
  numberFormat?: NumberFormatOptions;
  /** Stands in for a value of null. */
  fallback?: string;
}

export function Metric({
  icon,
  label,
  value,
  previous,
  better,
  numberFormat = ONE_DECIMAL,
  fallback,
}: MetricProps): ReactNode {
  const t = useTranslations('health');
  const format = useFormatter();
  return (
    <dl className="min-w-0">
      <dt className="flex items-center gap-1.5 text-sm font-medium text-muted">
        {icon}
        {label}
      </dt>
      <dd className="mt-1 flex min-h-8 flex-wrap items-center gap-x-2">
        {value === null ? (
          <span className="text-muted">{fallback ?? t('skipped')}</span>
        ) : (
          <>
            <span className="text-2xl font-semibold tracking-tight tabular-nums">
              {format.number(value, numberFormat)}
            </span>
            <Change from={previous ?? value} to={value} better={better} numberFormat={numberFormat} />
          </>
        )}
      </dd>
    </dl>
  );
}
