import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Button } from '#components/ui/Button.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import type { Endpoint } from './endpoint.ts';
import { EndpointForm } from './EndpointForm.tsx';
import { SlackForm } from './SlackForm.tsx';
import { useReloadWebhooks } from './useReloadWebhooks.ts';

export function EditEndpoint({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const at = { ...useOwnerRef(), id: endpoint.id };
  const reload = useReloadWebhooks();
  const [isOpen, setOpen] = useState(false);
  const update = useMutation(
    trpc.webhooks.update.mutationOptions({ onSuccess: () => reload().then(() => setOpen(false)) }),
  );
  const isSlack = endpoint.kind === 'slack';
  const SettingsForm = isSlack ? SlackForm : EndpointForm;

  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      title={isSlack ? t('webhooks.slack.editTitle') : t('webhooks.editTitle')}
      description={isSlack ? t('webhooks.slack.description') : t('webhooks.editDescription')}
      trigger={
        <Button size="small" aria-description={endpoint.url} onClick={() => update.reset()}>
          {t('webhooks.edit')}
        </Button>
      }
    >
      <SettingsForm
        initial={endpoint}
        action={t('common.save')}
        mutation={update}
        onSubmit={(settings: { url: string }) => update.mutate({ ...at, ...settings })}
      />
    </Dialog>
  );
}
