import { Cpu } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Engine } from './types.ts';

/** The engine is null for a text that another program sent. */
export function MachineBadge({ engine }: { engine: Engine['id'] | 'memory' | null }): ReactNode {
  const t = useTranslations('machine');
  return (
    <Badge>
      <Cpu />
      {t('madeBy', { engine: engine ?? 'unknown' })}
    </Badge>
  );
}
