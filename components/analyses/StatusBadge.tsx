import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Analysis } from './types.ts';

const TONES = {
  queued: 'neutral',
  running: 'accent',
  done: 'good',
  failed: 'bad',
  cancelled: 'neutral',
} as const;

export function StatusBadge({ analysis: { status } }: { analysis: Analysis }): ReactNode {
  const t = useTranslations('analyses.statuses');
  return <Badge tone={TONES[status]}>{t(status)}</Badge>;
}
