import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as RadixDialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './Button.tsx';

interface DialogProps extends Pick<RadixDialog.DialogProps, 'open' | 'onOpenChange'> {
  /** Left out where something else opens it. */
  trigger?: ReactNode;
  title: string;
  description: string;
  /** Mounted only while the dialog is open, so that each opening starts afresh. */
  children: ReactNode;
}

export function Dialog({ trigger, title, description, children, ...state }: DialogProps): ReactNode {
  const t = useTranslations('common');
  return (
    <RadixDialog.Root {...state}>
      {trigger && <RadixDialog.Trigger asChild>{trigger}</RadixDialog.Trigger>}
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="fixed inset-0 z-40 grid grid-cols-1 items-start justify-items-center overflow-y-auto bg-scrim p-4 pt-[14vh]">
          <RadixDialog.Content
            // A stray click must not discard a key that is shown only once.
            onInteractOutside={(event) => event.preventDefault()}
            className="relative w-full max-w-lg rounded-xl border bg-surface p-5 shadow-float outline-none motion-safe:animate-appear sm:p-6"
          >
            <RadixDialog.Title className="pr-8 text-lg font-semibold tracking-tight wrap-anywhere">
              {title}
            </RadixDialog.Title>
            <RadixDialog.Description className="mt-1 mb-5 wrap-anywhere text-muted">
              {description}
            </RadixDialog.Description>
            {children}
            <RadixDialog.Close asChild>
              <Button variant="ghost" size="icon" aria-label={t('close')} className="absolute top-4 right-4">
                <X />
              </Button>
            </RadixDialog.Close>
          </RadixDialog.Content>
        </RadixDialog.Overlay>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}

/** With children, they stand beside Cancel. Without, the only way on is Done. */
export function DialogActions({ children }: { children?: ReactNode }): ReactNode {
  const t = useTranslations('common');
  return (
    <div className="mt-2 flex flex-wrap justify-end gap-2">
      <RadixDialog.Close asChild>
        <Button variant={children ? 'secondary' : 'primary'}>{children ? t('cancel') : t('done')}</Button>
      </RadixDialog.Close>
      {children}
    </div>
  );
}
