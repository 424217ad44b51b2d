import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { useRouter } from '#i18n/navigation.ts';
import { shortAddress } from './address.ts';
import { FailureNotice } from './FailureNotice.tsx';
import { analysisPath } from './paths.ts';
import { isOpen } from './polling.ts';
import { Progress } from './Progress.tsx';
import { Started } from './Started.tsx';
import { StatusBadge } from './StatusBadge.tsx';
import type { AnalysisDetails } from './types.ts';
import { useRunButton } from './useRunButton.tsx';

function Figures({ analysis: { kind, pagesRead, result } }: { analysis: AnalysisDetails }): ReactNode {
  const t = useTranslations('analyses.figures');
  const format = useFormatter();
  if (!result) return null;
  const figures = [
    { label: t(kind), value: pagesRead, shown: true },
    { label: t('new'), value: result.pages.new, shown: !result.isFirst },
    { label: t('changed'), value: result.pages.changed, shown: !result.isFirst },
    { label: t('gone'), value: result.pages.gone, shown: !result.isFirst },
    { label: t('terms'), value: result.termsAdded, shown: true },
    { label: t('screenshots'), value: result.screenshots, shown: result.screenshots > 0 },
  ];
  return (
    <dl className="grid grid-cols-2 gap-4 sm:flex sm:flex-wrap sm:gap-x-12">
      {figures
        .filter(({ shown }) => shown)
        .map(({ label, value }) => (
          <div key={label}>
            <dt className="text-sm font-medium text-muted">{label}</dt>
            <dd className="text-2xl font-semibold tracking-tight tabular-nums">{format.number(value)}</dd>
          </div>
        ))}
    </dl>
  );
}

export function AnalysisHeader({ analysis }: { analysis: AnalysisDetails }): ReactNode {
  const t = useTranslations('analyses');
  const ref = useProjectRef();
  const router = useRouter();
  const { button, error } = useRunButton(analysis.sourceId, analysis, (id) =>
    router.push(analysisPath(ref, id)),
  );
  const { status, failure, limitReached, result, startedAt, finishedAt } = analysis;
  const seconds =
    startedAt && finishedAt && Math.ceil((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000);

  return (
    <Card>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 px-4 py-3.5 sm:px-5">
        <div className="min-w-0 flex-1 basis-48">
          <div className="flex flex-wrap items-center gap-x-2">
            <h2 className="min-w-0 text-lg font-semibold tracking-tight wrap-anywhere">
              {shortAddress(analysis.url)}
            </h2>
            <output className="flex">
              <StatusBadge analysis={analysis} />
            </output>
          </div>
          <p className="flex flex-wrap gap-x-4 text-sm text-muted">
            <Started analysis={analysis} />
            {seconds ? (
              <span>
                {seconds < 120
                  ? t('tookSeconds', { count: seconds })
                  : t('tookMinutes', { count: Math.round(seconds / 60) })}
              </span>
            ) : null}
            {analysis.viaFirecrawl && <span>{t('viaFirecrawl')}</span>}
          </p>
        </div>
        {button}
      </div>
      <div className="grid grid-cols-1 gap-4 border-t p-4 empty:hidden sm:p-5">
        <ErrorNotice error={error} />
        {isOpen(analysis) && <Progress analysis={analysis} />}
        {failure && <FailureNotice failure={failure} />}
        <Figures analysis={analysis} />
        {result && status !== 'done' && <Notice tone="accent">{t('kept')}</Notice>}
        {status === 'done' && limitReached && <Notice tone="accent">{t(`limits.${limitReached}`)}</Notice>}
      </div>
    </Card>
  );
}
