import { Archive } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';

export function PrunedFindings({ since }: { since: string }): ReactNode {
  const t = useTranslations('retention');
  return (
    <Card>
      <EmptyState
        icon={Archive}
        title={t('pruned')}
        description={t('prunedHint', { date: new Date(since) })}
      />
    </Card>
  );
}

export function PrunedComparison(): ReactNode {
  const t = useTranslations('retention');
  return (
    <Card>
      <EmptyState icon={Archive} title={t('notComparable')} description={t('notComparableHint')} />
    </Card>
  );
}
