import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';

interface StepperProps {
  index: number;
  total: number;
  onStep: (index: number) => void;
}

/** After the last comes the first again. */
export function Stepper({ index, total, onStep }: StepperProps): ReactNode {
  const t = useTranslations('screenshots');
  if (total < 2) return null;
  return (
    <div className="flex shrink-0 items-center">
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('previous')}
        onClick={() => onStep((index + total - 1) % total)}
      >
        <ChevronLeft />
      </Button>
      <output className="text-xs text-muted tabular-nums">{t('position', { at: index + 1, total })}</output>
      <Button variant="ghost" size="icon" aria-label={t('next')} onClick={() => onStep((index + 1) % total)}>
        <ChevronRight />
      </Button>
    </div>
  );
}
