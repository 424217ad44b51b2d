import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import { ChannelFields } from './ChannelFields.tsx';
import { ConditionFields, type Conditions } from './ConditionFields.tsx';
import type { Channel, Rule } from './rule.ts';
import { useReloadAlerts } from './useReloadAlerts.ts';
import { useSlackDraft } from './useSlackDraft.ts';

const DEFAULTS: Conditions = {
  conditions: ['report_failed', 'messages_held', 'job_failed'],
  threshold: 80,
  drop: 5,
  branches: 'default',
  patterns: [],
};

interface RuleFormProps {
  /** Left out for a new one. */
  rule?: Rule;
  channels: Channel[];
  onSaved: () => void;
}

export function RuleForm({ rule, channels, onSaved }: RuleFormProps): ReactNode {
  const t = useTranslations();
  const client = useTRPCClient();
  const owner = useOwnerRef();
  const reload = useReloadAlerts();
  const draft = useSlackDraft();
  const initial = rule ?? DEFAULTS;
  const [conditions, setConditions] = useState(initial.conditions);
  const [chosen, setChosen] = useState(rule?.channels.map(({ id }) => id) ?? []);

  const save = useMutation({
    async mutationFn(field: ReadField) {
      const patterns = field('patterns');
      const settings = {
        ...owner,
        conditions,
        threshold: Number(field('threshold') || initial.threshold),
        drop: Number(field('drop') || initial.drop),
        branches: (field('branches') || initial.branches) as Rule['branches'],
        patterns: patterns ? patterns.split(/[\s,]+/).filter(Boolean) : initial.patterns,
        channelIds: draft.url.trim() ? [...chosen, await draft.save()] : chosen,
      };
      if (rule) await client.alerts.update.mutate({ ...settings, id: rule.id });
      else await client.alerts.create.mutate(settings);
      await reload();
    },
    onSuccess: onSaved,
  });

  return (
    <Form onSubmit={(field) => save.mutate(field)}>
      <ChannelFields channels={channels} chosen={chosen} onChange={setChosen} draft={draft} />
      <ConditionFields initial={initial} chosen={conditions} onChange={setConditions} />
      <ErrorNotice error={save.error} />
      <DialogActions>
        <SubmitButton busy={save.isPending}>{rule ? t('common.save') : t('alerts.create')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
