import { GOOD_SCORE } from '@localens/engine/review';
import { ArrowRight } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Tone } from '#components/ui/tone.ts';
import type { Suggestion } from './types.ts';

const POOR_SCORE = 70;

function toneOf(score: number): Tone {
  if (score >= GOOD_SCORE) return 'good';
  return score < POOR_SCORE ? 'bad' : 'warn';
}

export function ScoreChange({ suggestion: { score, polishedScore } }: { suggestion: Suggestion }): ReactNode {
  const t = useTranslations('reviews.suggestion');
  const format = useFormatter();
  const label =
    polishedScore === null ? t('score', { score }) : t('scores', { before: score, after: polishedScore });
  return (
    <span title={label} className="shrink-0 tabular-nums">
      <span className="sr-only">{label}</span>
      <span aria-hidden className="flex items-center gap-1">
        <Badge tone={toneOf(score)}>{format.number(score)}</Badge>
        {polishedScore !== null && (
          <>
            <ArrowRight className="size-3 text-muted" />
            <Badge tone={toneOf(polishedScore)}>{format.number(polishedScore)}</Badge>
          </>
        )}
      </span>
    </span>
  );
}
