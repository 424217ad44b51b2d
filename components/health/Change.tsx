import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';

interface ChangeProps {
  from: number;
  to: number;
  better: 'higher' | 'lower';
}

export function Change({ from, to, better }: ChangeProps): ReactNode {
  const t = useTranslations('health');
  const format = useFormatter();
  if (from === to) return null;

  const improved = better === 'higher' ? to > from : to < from;
  return (
    <Badge tone={improved ? 'good' : 'bad'}>
      <span title={t('before', { value: from })}>
        {format.number(to - from, { signDisplay: 'always', maximumFractionDigits: 1 })}
      </span>
    </Badge>
  );
}
