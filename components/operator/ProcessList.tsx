import { Cog, Globe, Server } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List, ListRow } from '#components/ui/List.tsx';
import type { Operations } from './types.ts';
import { useDuration } from './useDuration.ts';

const ICONS = { all: <Server />, web: <Globe />, worker: <Cog /> };

export function ProcessList({ processes }: Pick<Operations, 'processes'>): ReactNode {
  const t = useTranslations('operator.processes');
  const duration = useDuration();
  if (processes.length === 0) return <EmptyState icon={Server} title={t('empty')} />;

  return (
    <List>
      {processes.map(({ id, role, hostname, port, pid, version, runningSeconds, isAlive, silentSeconds }) => (
        <ListRow
          key={id}
          leading={ICONS[role]}
          title={
            <>
              {t(`roles.${role}`)}
              <Badge tone={isAlive ? 'good' : 'bad'}>{isAlive ? t('alive') : t('silent')}</Badge>
            </>
          }
          detail={
            <>
              <span className="w-full">
                {t('identity', { address: `${hostname}:${port}`, pid: String(pid), version })}
              </span>
              <span>{t('uptime', { time: duration(runningSeconds) })}</span>
              <span className="tabular-nums">{t('heartbeat', { time: duration(silentSeconds) })}</span>
            </>
          }
        />
      ))}
    </List>
  );
}
