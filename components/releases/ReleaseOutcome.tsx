import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Meter } from '#components/ui/Meter.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Blockers } from './Blockers.tsx';
import { totalOf } from './totalOf.ts';
import type { Release } from './types.ts';

/** How far a release has come, or how it ended. */
export function ReleaseOutcome({ release }: { release: Release }): ReactNode {
  const t = useTranslations('releases.outcome');
  const format = useFormatter();
  const { number, status, progress, blockers, languages, isLive } = release;

  if (status === 'blocked') return <Blockers lead={t('blocked', { number })} blockers={blockers} />;
  if (status === 'failed') return <Notice tone="bad">{t('failed', { number })}</Notice>;
  if (status === 'published') {
    return isLive && <Notice tone="good">{t('published', { held: totalOf(languages, 'heldBack') })}</Notice>;
  }
  return (
    <div className="grid gap-2 py-1 text-sm">
      <div className="flex justify-between gap-4">
        <output>{t(status, { number })}</output>
        <span className="text-muted tabular-nums">{format.number(progress / 100, { style: 'percent' })}</span>
      </div>
      <Meter percent={progress} tone="accent" />
    </div>
  );
}
