import { MessageSquare, Webhook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Channel } from './rule.ts';

export function ChannelName({ channel: { kind, name, url, disabledBy } }: { channel: Channel }): ReactNode {
  const t = useTranslations('alerts.channel');
  const Icon = kind === 'slack' ? MessageSquare : Webhook;
  return (
    <span className="flex min-w-0 items-center gap-1.5">
      <Icon className="text-muted" />
      <span className="min-w-0 wrap-anywhere">{name ?? (kind === 'slack' ? t('slack', { url }) : url)}</span>
      {disabledBy && <Badge tone="warn">{t('off')}</Badge>}
    </span>
  );
}
