import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Button, type ButtonProps } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { ShownOnce } from '#components/ui/ShownOnce.tsx';
import type { Endpoint } from './endpoint.ts';
import { EndpointForm } from './EndpointForm.tsx';
import { SlackForm } from './SlackForm.tsx';
import { useReloadWebhooks } from './useReloadWebhooks.ts';

interface NewChannelDialogProps extends Pick<ButtonProps, 'variant'> {
  kind: Endpoint['kind'];
  /** For an alert rule's form. A webhook then starts without events of its own. */
  onCreated?: (id: string) => void;
}

export function NewChannelDialog({
  kind,
  onCreated,
  variant = 'secondary',
}: NewChannelDialogProps): ReactNode {
  const t = useTranslations('webhooks');
  const trpc = useTRPC();
  const owner = useOwnerRef();
  const reload = useReloadWebhooks();
  const [isOpen, setOpen] = useState(false);
  const create = useMutation(
    trpc.webhooks.create.mutationOptions({
      onSuccess: async ({ id, secret }) => {
        await reload();
        onCreated?.(id);
        if (!secret) setOpen(false);
      },
    }),
  );
  const isSlack = kind === 'slack';
  const title = isSlack ? t('slack.new') : t('new');
  const form = {
    mutation: create,
    onSubmit: (settings: { url: string }) => create.mutate({ ...owner, kind, ...settings }),
  };

  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      title={title}
      description={isSlack ? t('slack.description') : t('newDescription')}
      trigger={
        <Button variant={variant} size="small" onClick={() => create.reset()}>
          <Plus />
          {title}
        </Button>
      }
    >
      {/* React carries a submit through the portal to a form around this dialog. */}
      <div onSubmit={(event) => event.stopPropagation()}>
        {isSlack && <SlackForm action={t('slack.create')} {...form} />}
        {!isSlack && !create.data && (
          <EndpointForm action={t('create')} isForAlerts={Boolean(onCreated)} {...form} />
        )}
        {create.data?.secret && (
          <ShownOnce secret={create.data.secret} notice={t('shownOnce')}>
            <DialogActions />
          </ShownOnce>
        )}
      </div>
    </Dialog>
  );
}
