import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { ShownOnce } from '#components/ui/ShownOnce.tsx';
import { EndpointForm } from './EndpointForm.tsx';
import { useReloadWebhooks } from './useReloadWebhooks.ts';

export function NewEndpoint(): ReactNode {
  const t = useTranslations('webhooks');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const create = useMutation(trpc.webhooks.create.mutationOptions({ onSuccess: useReloadWebhooks() }));

  if (!create.isSuccess) {
    return (
      <EndpointForm
        action={t('create')}
        mutation={create}
        onSubmit={(settings) => create.mutate({ ...ref, ...settings })}
      />
    );
  }
  return (
    <ShownOnce secret={create.data.secret} notice={t('shownOnce')}>
      <DialogActions />
    </ShownOnce>
  );
}
