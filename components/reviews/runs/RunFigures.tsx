import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Run } from '../types.ts';

export function RunFigures({ run: { suggestions, averageScore, credits, failed } }: { run: Run }): ReactNode {
  const t = useTranslations('reviews.run');
  return (
    <>
      <span>{t('suggestions', { count: suggestions })}</span>
      {averageScore !== null && <span>{t('averageScore', { score: averageScore })}</span>}
      <span>{t('credits', { count: credits })}</span>
      {failed > 0 && <span className="text-warn">{t('failed', { count: failed })}</span>}
    </>
  );
}
