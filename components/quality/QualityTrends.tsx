import { CircleCheck, PencilLine, UserRoundX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Metric } from '#components/health/Metric.tsx';
import { PERCENT, scoreDomain } from '#components/health/percent.ts';
import { CountTrends } from '#components/overview/CountTrends.tsx';
import { SmallTrend } from '#components/overview/SmallTrend.tsx';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { QualityScore } from './QualityScore.tsx';
import { roundShare } from './roundShare.ts';
import { useQualityTimeline } from './useQualityTimeline.tsx';
import type { QualityView } from './useQualityView.ts';

const SHARES = [
  { field: 'cleanShare', Icon: CircleCheck, tone: 'good', better: 'higher' },
  { field: 'editedShare', Icon: PencilLine, tone: 'accent', better: 'lower' },
] as const;

/** From the end of the scale that is best. */
function shareRange(shares: (number | null)[], better: 'higher' | 'lower'): [number, number] {
  const known = shares.filter((share) => share !== null);
  const [low] = scoreDomain(known.map((share) => (better === 'higher' ? share : 1 - share) * 100));
  return better === 'higher' ? [low / 100, 1] : [0, 1 - low / 100];
}

export function QualityTrends({ view: { figures, history } }: { view: QualityView }): ReactNode {
  const t = useTranslations();
  const timeline = useQualityTimeline(history);
  const baseline = history[0] ?? null;

  if (!figures) {
    return (
      <Card>
        <EmptyState icon={UserRoundX} title={t('quality.noPart')} description={t('quality.noPartHint')} />
      </Card>
    );
  }
  return (
    <div className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      <QualityScore figures={figures} timeline={timeline} />
      <CountTrends timeline={timeline} latest={figures} baseline={baseline} />
      {SHARES.map(({ field, Icon, tone, better }) => (
        <SmallTrend
          key={field}
          className="col-span-2"
          timeline={timeline}
          range={shareRange(
            history.map((point) => point[field]),
            better,
          )}
          series={{
            name: t(`quality.${field}.column`),
            tone,
            numberFormat: PERCENT,
            valueOf: (point) => roundShare(point[field]),
          }}
        >
          <Metric
            icon={<Icon className="size-3.5" />}
            label={t(`quality.${field}.name`)}
            value={roundShare(figures[field])}
            previous={roundShare(baseline?.[field])}
            better={better}
            numberFormat={PERCENT}
            fallback={t('quality.noValue')}
          />
          <p className="text-sm text-muted">{t(`quality.${field}.description`)}</p>
        </SmallTrend>
      ))}
    </div>
  );
}
