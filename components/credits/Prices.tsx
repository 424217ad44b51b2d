import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '#components/ui/Card.tsx';

const PRICED = ['translation', 'review', 'analysis'] as const;

export function Prices(): ReactNode {
  const t = useTranslations('credits');
  return (
    <Section title={t('prices.title')} description={t('prices.description')}>
      <dl className="divide-y text-sm">
        {PRICED.map((purpose) => (
          <div key={purpose} className="grid gap-x-4 px-4 py-3 sm:grid-cols-[9rem_1fr] sm:px-5">
            <dt className="font-medium">{t(`kinds.${purpose}`)}</dt>
            <dd className="text-muted">{t(`prices.${purpose}`)}</dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}
