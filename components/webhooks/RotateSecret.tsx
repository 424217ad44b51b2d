import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { ShownOnce } from '#components/ui/ShownOnce.tsx';
import type { Endpoint } from './endpoint.ts';

export function RotateSecret({ endpoint: { id, url, signature } }: { endpoint: Endpoint }): ReactNode {
  const t = useTranslations('webhooks');
  const trpc = useTRPC();
  const ref = useOwnerRef();
  const rotate = useMutation(trpc.webhooks.rotateSecret.mutationOptions());

  return (
    <Dialog
      title={t('rotate')}
      description={signature === 'standard' ? t('rotateWithOverlap') : t('rotateAtOnce')}
      onOpenChange={() => rotate.reset()}
      trigger={
        <Button size="small" aria-description={url}>
          {t('rotate')}
        </Button>
      }
    >
      {rotate.isSuccess ? (
        <ShownOnce secret={rotate.data.secret} notice={t('shownOnce')}>
          <DialogActions />
        </ShownOnce>
      ) : (
        <>
          <ErrorNotice error={rotate.error} />
          <DialogActions>
            <Button variant="primary" busy={rotate.isPending} onClick={() => rotate.mutate({ ...ref, id })}>
              {t('rotate')}
            </Button>
          </DialogActions>
        </>
      )}
    </Dialog>
  );
}
