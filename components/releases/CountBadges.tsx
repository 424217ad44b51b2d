import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';

const TONES = [
  ['added', 'good'],
  ['changed', 'accent'],
  ['removed', 'bad'],
  ['heldBack', 'warn'],
  ['awaitingApproval', 'neutral'],
  ['filled', 'neutral'],
] as const;

export function CountBadges({
  counts,
}: {
  counts: Partial<Record<(typeof TONES)[number][0], number>>;
}): ReactNode {
  const t = useTranslations('releases.counts');
  return (
    <span className="flex flex-wrap gap-1.5">
      {TONES.filter(([kind]) => counts[kind]).map(([kind, tone]) => (
        <Badge key={kind} tone={tone}>
          {t(kind, { count: counts[kind] ?? 0 })}
        </Badge>
      ))}
    </span>
  );
}
