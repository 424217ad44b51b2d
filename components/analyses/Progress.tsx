import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Meter } from '#components/ui/Meter.tsx';
import { shortAddress } from './address.ts';
import type { Analysis } from './types.ts';

/** Where on the bar each phase begins. Reading fills the room up to `terms`. */
const PERCENT = {
  waiting: 0,
  discovering: 3,
  reading: 5,
  cloning: 10,
  scanning: 45,
  terms: 80,
  refining: 88,
  saving: 97,
};

export function Progress({ analysis }: { analysis: Analysis }): ReactNode {
  const t = useTranslations('analyses');
  const { isCancelling, pagesRead, pagesExpected, currentUrl } = analysis;
  const phase = analysis.phase ?? 'waiting';
  const total = phase === 'reading' ? Math.max(pagesExpected ?? 0, pagesRead) : 0;
  const percent = PERCENT[phase] + (total > 0 ? (PERCENT.terms - PERCENT.reading) * (pagesRead / total) : 0);

  return (
    <div className="grid grid-cols-1 gap-2 text-sm">
      <div className="flex flex-wrap items-center justify-between gap-x-4">
        <output className="flex items-center gap-1.5 font-medium">
          <LoaderCircle className="text-accent motion-safe:animate-spin" />
          {isCancelling ? t('cancelling') : t(`phases.${phase}`)}
        </output>
        {total > 0 && (
          <span className="text-muted tabular-nums">{t('progress', { read: pagesRead, total })}</span>
        )}
      </div>
      <Meter percent={percent} tone="accent" />
      <p className="min-h-5 truncate font-mono text-xs text-muted">
        {currentUrl && shortAddress(currentUrl)}
      </p>
    </div>
  );
}
