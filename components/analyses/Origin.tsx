import { ChartColumn, Sparkles, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';

const ICONS = { statistics: ChartColumn, model: Sparkles, person: UserRound };

export function Origin({ origin }: { origin: keyof typeof ICONS }): ReactNode {
  const t = useTranslations('profile.origins');
  const Icon = ICONS[origin];
  return (
    <Badge tone={origin === 'person' ? 'neutral' : 'accent'}>
      <Icon />
      {t(origin)}
    </Badge>
  );
}
