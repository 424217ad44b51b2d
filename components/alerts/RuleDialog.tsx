import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Dialog } from '#components/ui/Dialog.tsx';
import type { Rule } from './rule.ts';
import { RuleForm } from './RuleForm.tsx';

export function RuleDialog({ rule, trigger }: { rule?: Rule; trigger: ReactNode }): ReactNode {
  const t = useTranslations('alerts');
  const trpc = useTRPC();
  const [isOpen, setOpen] = useState(false);
  // Loaded with the page, so that the dialog opens with its first field in focus.
  const channels = useQuery(trpc.webhooks.channels.queryOptions(useOwnerRef()));

  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      title={rule ? t('editTitle') : t('new')}
      description={t('once')}
      trigger={trigger}
    >
      <QueryView query={channels}>
        {(all) => <RuleForm rule={rule} channels={all} onSaved={() => setOpen(false)} />}
      </QueryView>
    </Dialog>
  );
}
