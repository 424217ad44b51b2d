import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ReportSummary } from '#components/reports/types.ts';
import type { Tone } from '#components/ui/tone.ts';
import { Ring, type RingSize } from './Ring.tsx';

type Scored = Pick<ReportSummary, 'passed' | 'score' | 'threshold'>;

interface ScoreRingProps {
  report: Scored;
  size: RingSize;
}

/** Amber is a good score that fails only because of its errors. */
function toneOf({ passed, score, threshold }: Scored): Tone {
  if (passed) return 'good';
  return score >= threshold ? 'warn' : 'bad';
}

export function ScoreRing({ report, size }: ScoreRingProps): ReactNode {
  const t = useTranslations('health');
  const format = useFormatter();
  const { score } = report;

  return (
    <Ring percent={score} tone={toneOf(report)} size={size}>
      <span aria-hidden>{format.number(Math.floor(score))}</span>
      <span className="sr-only">{t('scoreOutOf', { score })}</span>
    </Ring>
  );
}
