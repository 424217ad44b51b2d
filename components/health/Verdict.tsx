import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Change } from './Change.tsx';
import { PassBadge } from './PassBadge.tsx';
import type { ReportWithBaseline } from './reportMetrics.tsx';
import { ScoreRing } from './ScoreRing.tsx';

/** The score, whether it passed, and why. */
export function Verdict({ report, baseline }: ReportWithBaseline): ReactNode {
  const t = useTranslations('health');
  const { passed, score, threshold, errors } = report;

  function explain(): string {
    if (report.source === 'better-i18n') return t('otherFormula');
    if (passed) return t('passedBecause', { threshold });
    return score < threshold ? t('belowThreshold', { threshold }) : t('hasErrors', { errors });
  }

  return (
    <div className="flex min-w-0 items-center gap-4">
      <ScoreRing report={report} size="large" />
      <div className="min-w-0">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <h2 className="font-semibold">{t('score')}</h2>

          <Change from={baseline?.score ?? score} to={score} better="higher" />
          <PassBadge passed={passed} />
        </div>
        <p className="mt-1 text-sm text-muted">{explain()}</p>
      </div>
    </div>
  );
}
