import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { GRADE_TONES, SCORE_FORMAT } from './grades.ts';
import { NoValue } from './NoValue.tsx';
import type { Figures } from './types.ts';

export function GradedScore({ figures: { score, grade } }: { figures: Figures }): ReactNode {
  const t = useTranslations('quality');
  const format = useFormatter();
  if (score === null || grade === null) return <NoValue />;
  return (
    <span className="relative inline-flex items-center gap-2 font-medium text-ink tabular-nums">
      {format.number(score, SCORE_FORMAT)}
      <Badge tone={GRADE_TONES[grade]}>
        <span aria-hidden className="w-2 text-center font-mono">
          {grade}
        </span>
        <span className="sr-only">{t('grade', { grade })}</span>
      </Badge>
    </span>
  );
}
