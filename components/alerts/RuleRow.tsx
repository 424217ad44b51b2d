import { useMutation } from '@tanstack/react-query';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Switch } from '#components/ui/Switch.tsx';
import { ChannelName } from './ChannelName.tsx';
import { Incidents } from './Incidents.tsx';
import { type Rule, watchesReports } from './rule.ts';
import { RuleDialog } from './RuleDialog.tsx';
import { useReloadAlerts } from './useReloadAlerts.ts';

const TONES = { paused: 'neutral', firing: 'bad', quiet: 'good' } as const;

export function RuleRow({ rule }: { rule: Rule }): ReactNode {
  const t = useTranslations('alerts');
  const format = useFormatter();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const reload = useReloadAlerts();
  const { id, conditions, threshold, drop, branches, patterns, channels, isPaused, isInherited, firing } =
    rule;
  const at = { ...useOwnerRef(), id };
  const update = useMutation(trpc.alerts.update.mutationOptions({ onSuccess: reload }));
  const clauses = conditions.map((condition) => t(`clause.${condition}`, { threshold, drop }));
  const sentence = t('sentence', { clauses: format.list(clauses, { type: 'disjunction' }) });
  const activeState = firing > 0 ? 'firing' : 'quiet';
  const state = isPaused ? 'paused' : activeState;

  return (
    <li className="grid grid-cols-1 gap-3 px-4 py-4 sm:px-5">
      <div className="flex items-start gap-4">
        <div className="grid min-w-0 flex-1 grid-cols-1 gap-1.5">
          <h3 className="font-medium">{sentence}</h3>
          <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-sm text-muted">
            <output className="flex">
              <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>
            </output>
            {watchesReports(conditions) && (
              <span className="min-w-0 wrap-anywhere">
                {t(`branches.${branches}`, { patterns: patterns.join(', ') })}
              </span>
            )}
            {channels.map((channel) => (
              <ChannelName key={channel.id} channel={channel} />
            ))}
          </div>
        </div>
        {!isInherited && (
          <Switch
            aria-label={t('active')}
            aria-description={sentence}
            checked={!(update.isPending ? update.variables.isPaused : isPaused)}
            onCheckedChange={(isActive) => update.mutate({ ...at, isPaused: !isActive })}
          />
        )}
      </div>
      {!isPaused && channels.every(({ disabledBy }) => disabledBy) && (
        <Notice tone="warn">{channels.length === 0 ? t('noChannel') : t('channelsOff')}</Notice>
      )}
      {firing > 0 && <Incidents rule={rule} />}
      <ErrorNotice error={update.error} />
      {!isInherited && (
        <div className="flex flex-wrap gap-2">
          <RuleDialog
            rule={rule}
            trigger={
              <Button size="small" aria-description={sentence}>
                {t('edit')}
              </Button>
            }
          />
          <ConfirmDialog
            action={t('delete')}
            title={t('deleteTitle')}
            consequence={t('deleteConsequence', { sentence })}
            onConfirm={() => client.alerts.delete.mutate(at).then(reload)}
          />
        </div>
      )}
    </li>
  );
}
