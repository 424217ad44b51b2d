import type { Severity } from '@localens/engine/report';
import { clsx } from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SeverityIcon } from './SeverityIcon.tsx';

interface IssueCountProps {
  severity: Exclude<Severity, 'info'>;
  count: number;
  /** Shows only the number, and leaves the noun to the icon and to screen readers. */
  compact?: boolean;
}

export function IssueCount({ severity, count, compact = false }: IssueCountProps): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const label = t(`severities.${severity}.count`, { count });
  return (
    <span
      title={compact ? label : undefined}
      className={clsx(
        'relative inline-flex items-center gap-1.5 text-sm whitespace-nowrap tabular-nums',
        count === 0 && 'text-muted',
      )}
    >
      <SeverityIcon severity={severity} dimmed={count === 0} />
      {compact && <span aria-hidden>{format.number(count)}</span>}
      <span className={clsx(compact && 'sr-only')}>{label}</span>
    </span>
  );
}

interface IssueCountsProps extends Pick<IssueCountProps, 'compact'> {
  errors: number;
  warnings: number;
}

/** Large projects all score near 100, so these counts stand beside every score. */
export function IssueCounts({ errors, warnings, compact }: IssueCountsProps): ReactNode {
  return (
    <span className="inline-flex flex-wrap gap-x-3">
      <IssueCount compact={compact} severity="error" count={errors} />
      <IssueCount compact={compact} severity="warning" count={warnings} />
    </span>
  );
}
