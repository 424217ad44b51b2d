import { useMutation } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { ChevronRight, Send } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Switch } from '#components/ui/Switch.tsx';
import { DeliveryBadge } from './DeliveryBadge.tsx';
import { DeliveryLog } from './DeliveryLog.tsx';
import { EditEndpoint } from './EditEndpoint.tsx';
import { type Endpoint, EVENT_MESSAGES } from './endpoint.ts';
import { EndpointNotice } from './EndpointNotice.tsx';
import { RotateSecret } from './RotateSecret.tsx';
import { useReloadWebhooks } from './useReloadWebhooks.ts';

export function EndpointRow({
  endpoint,
  startsOpen,
}: {
  endpoint: Endpoint;
  startsOpen: boolean;
}): ReactNode {
  const t = useTranslations('webhooks');
  const format = useFormatter();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const reload = useReloadWebhooks();
  const { id, kind, name, url, events, signature, disabledBy, lastDelivery } = endpoint;
  const isSlack = kind === 'slack';
  const at = { ...useOwnerRef(), id };
  const [isOpen, setOpen] = useState(startsOpen);
  const update = useMutation(trpc.webhooks.update.mutationOptions({ onSuccess: reload }));
  const test = useMutation(
    trpc.webhooks.sendTest.mutationOptions({ onSuccess: () => reload().then(() => setOpen(true)) }),
  );
  const eventNames = events.map((event) => t(`event.${EVENT_MESSAGES[event]}.name`));

  return (
    <li className="grid grid-cols-1 gap-3 px-4 py-4 sm:px-5">
      <div className="flex items-start gap-4">
        <div className="min-w-0 flex-1">
          <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
            <h3 className="min-w-0 font-medium wrap-anywhere">{name ?? url}</h3>
            <output className="flex">
              {disabledBy ? <Badge>{t('off')}</Badge> : lastDelivery && <DeliveryBadge {...lastDelivery} />}
            </output>
          </div>
          <p className="mt-0.5 flex flex-wrap gap-x-4 text-sm text-muted">
            {name && <span className="min-w-0 wrap-anywhere">{url}</span>}
            <span>
              {events.length > 0
                ? format.list(eventNames, { type: 'unit', style: 'short' })
                : t('alertsOnly')}
            </span>
            <span>{isSlack ? t('slack.kind') : t(`form.${signature}.name`)}</span>
          </p>
        </div>
        <Switch
          aria-label={t('enabled')}
          aria-description={url}
          checked={update.isPending ? update.variables.isEnabled : !disabledBy}
          onCheckedChange={(isEnabled) => update.mutate({ ...at, isEnabled })}
        />
      </div>
      <EndpointNotice kind={kind} disabledBy={disabledBy} />
      <ErrorNotice error={update.error ?? test.error} />
      <div className="flex flex-wrap gap-2">
        <Button size="small" aria-description={url} busy={test.isPending} onClick={() => test.mutate(at)}>
          {!test.isPending && <Send />}
          {t('sendTest')}
        </Button>
        <EditEndpoint endpoint={endpoint} />
        {!isSlack && <RotateSecret endpoint={endpoint} />}
        <ConfirmDialog
          action={t('delete')}
          title={isSlack ? t('slack.deleteTitle', { name: name ?? url }) : t('deleteTitle', { url })}
          consequence={t('deleteConsequence')}
          onConfirm={() => client.webhooks.delete.mutate(at).then(reload)}
        />
        <Button
          variant="ghost"
          size="small"
          className="ml-auto"
          aria-description={url}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <ChevronRight className={clsx(isOpen && 'rotate-90')} />
          {t('deliveries')}
        </Button>
      </div>
      {isOpen && <DeliveryLog endpointId={id} kind={kind} />}
    </li>
  );
}
