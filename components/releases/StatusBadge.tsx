import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Release } from './types.ts';

const TONES = { live: 'good', queued: 'accent', building: 'accent', blocked: 'warn', failed: 'bad' } as const;

/** A release that was once live needs none. */
export function StatusBadge({ release }: { release: Release }): ReactNode {
  const t = useTranslations('releases.statuses');
  const status = release.isLive ? 'live' : release.status;
  return status !== 'published' && <Badge tone={TONES[status]}>{t(status)}</Badge>;
}
