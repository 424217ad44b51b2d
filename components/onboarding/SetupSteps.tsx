import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

const STEPS = ['account', 'organization', 'project', 'report'] as const;

/** Shows a new user how far it is from signing up to the first report. */
export function SetupSteps({ current }: { current: (typeof STEPS)[number] }): ReactNode {
  const t = useTranslations('onboarding');
  return (
    <ol aria-label={t('progress')} className="mb-6 grid grid-cols-4 gap-2">
      {STEPS.map((step, index) => (
        <li
          key={step}
          aria-current={step === current ? 'step' : undefined}
          className="text-xs font-medium text-muted aria-[current]:text-ink"
        >
          <div
            className={clsx(
              'mb-2 h-1 rounded-full',
              index <= STEPS.indexOf(current) ? 'bg-accent-fill' : 'bg-line-strong',
            )}
          />
          {t(`steps.${step}`)}
        </li>
      ))}
    </ol>
  );
}
