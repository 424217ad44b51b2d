import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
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
  const trigger = useRef<HTMLButtonElement>(null);
  const heirOfFocus = useRef<HTMLElement>(null);
  const confirm = useMutation({
    mutationFn: () => {
      heirOfFocus.current = trigger.current?.closest('section') ?? null;
      return onConfirm();
    },
  });
  // The button that had the focus goes with its row.
  useEffect(() => () => heirOfFocus.current?.focus(), []);

  return (
    <Dialog
      trigger={
        <Button ref={trigger} size="small" aria-description={title} onClick={() => confirm.reset()}>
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
