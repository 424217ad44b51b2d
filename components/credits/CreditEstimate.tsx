import { Coins } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '#components/ui/Notice.tsx';
import { useCredits } from './useCredits.ts';

/** What some work costs at worst, beside what the organization has. */
export function CreditEstimate({ credits }: { credits: number }): ReactNode {
  const t = useTranslations('credits.estimate');
  const { available, isShort } = useCredits(credits);

  if (isShort) return <Notice tone="warn">{t('short', { credits, available: available ?? 0 })}</Notice>;
  return (
    <output className="flex gap-2 text-sm text-muted">
      <Coins className="mt-0.5" />
      <span>
        {t('cost', { credits })} {available !== null && credits > 0 && t('available', { available })}
      </span>
    </output>
  );
}
