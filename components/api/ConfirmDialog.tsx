import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { ErrorNotice } from './ErrorNotice.tsx';

interface ConfirmDialogProps {
  /** The verb on the button that opens the dialog, and on the one that confirms. */
  action: string;
  /** Names the thing, so it also tells one row's button from the next. */
  title: string;
  consequence: string;
  /** Must remove the row that holds this dialog, which closes it. */
  onConfirm: () => Promise<unknown>;
}

export function ConfirmDialog({ action, title, consequence, onConfirm }: ConfirmDialogProps): ReactNode {
  const confirm = useMutation({ mutationFn: onConfirm });
  return (
    <Dialog
      trigger={
        <Button size="small" aria-description={title} onClick={() => confirm.reset()}>
          {action}
        </Button>
      }
      title={title}
      description={consequence}
    >
      <ErrorNotice error={confirm.error} />
      <DialogActions>
        <Button variant="danger" busy={confirm.isPending} onClick={() => confirm.mutate()}>
          {action}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
