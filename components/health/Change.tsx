import { type NumberFormatOptions, useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { ONE_DECIMAL } from './percent.ts';

interface ChangeProps {
  from: number;
  to: number;
  better: 'higher' | 'lower';
  numberFormat?: NumberFormatOptions;
}

export function Change({ from, to, better, numberFormat = ONE_DECIMAL }: ChangeProps): ReactNode {
  const t = useTranslations('health');
  const format = useFormatter();
  if (from === to) return null;

  const improved = better === 'higher' ? to > from : to < from;
  return (
    <Badge tone={improved ? 'good' : 'bad'}>
      <span title={t('before', { value: numberFormat.style === 'percent' ? from * 100 : from })}>
        {format.number(to - from, { ...numberFormat, signDisplay: 'always' })}
      </span>
    </Badge>
  );
}
