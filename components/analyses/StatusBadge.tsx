import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { RUN_TONES } from '#components/ui/tone.ts';
import type { Analysis } from './types.ts';

export function StatusBadge({ analysis: { status } }: { analysis: Analysis }): ReactNode {
  const t = useTranslations('analyses.statuses');
  return <Badge tone={RUN_TONES[status]}>{t(status)}</Badge>;
}
