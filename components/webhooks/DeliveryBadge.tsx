import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Delivery } from './endpoint.ts';

const TONES = {
  pending: 'accent',
  retrying: 'warn',
  delivered: 'good',
  failed: 'bad',
  cancelled: 'neutral',
} as const;

export function DeliveryBadge({ status, attempts }: Pick<Delivery, 'status' | 'attempts'>): ReactNode {
  const t = useTranslations('webhooks');
  const state = status === 'pending' && attempts.length > 0 ? 'retrying' : status;
  return <Badge tone={TONES[state]}>{t(`status.${state}`)}</Badge>;
}
