import { clsx } from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ReportSummary } from '#components/reports/types.ts';
import { FILL_COLORS, type Tone } from '#components/ui/tone.ts';

const SIZES = {
  small: { box: 'size-9 text-xs', stroke: 8 },
  medium: { box: 'size-12 text-[1rem]', stroke: 8 },
  large: { box: 'size-18 text-2xl', stroke: 7 },
};

type Scored = Pick<ReportSummary, 'passed' | 'score' | 'threshold'>;

interface ScoreRingProps {
  report: Scored;
  size: keyof typeof SIZES;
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
  const { box, stroke } = SIZES[size];
  return (
    <div
      className={clsx(
        'relative grid shrink-0 place-items-center font-semibold tracking-tight tabular-nums',
        box,
      )}
    >
      <svg
        aria-hidden
        viewBox="0 0 100 100"
        fill="none"
        strokeWidth={stroke}
        className="absolute inset-0 -rotate-90"
      >
        <circle cx="50" cy="50" r="46" className="stroke-line" />
        <circle
          cx="50"
          cy="50"
          r="46"
          pathLength={100}
          strokeDasharray={`${score} 100`}
          stroke={FILL_COLORS[toneOf(report)]}
        />
      </svg>
      <span aria-hidden>{format.number(Math.floor(score))}</span>
      <span className="sr-only">{t('scoreOutOf', { score })}</span>
    </div>
  );
}
