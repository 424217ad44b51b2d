import { Check, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';

export function PassBadge({ passed }: { passed: boolean }): ReactNode {
  const t = useTranslations('health');
  return (
    <Badge tone={passed ? 'good' : 'bad'}>
      {passed ? <Check /> : <X />}
      {passed ? t('passed') : t('failed')}
    </Badge>
  );
}
