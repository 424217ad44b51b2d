import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import type { Setup } from '../types.ts';
import { StartForm } from './StartForm.tsx';

export function StartDialog({ setup, isBusy }: { setup: Setup; isBusy: boolean }): ReactNode {
  const t = useTranslations('reviews.start');
  const [isOpen, setOpen] = useState(false);
  return (
    <Dialog
      open={isOpen}
      onOpenChange={(wanted) => setOpen(wanted && !isBusy)}
      title={t('title')}
      description={t('description')}
      trigger={
        <Button variant="primary" aria-disabled={isBusy}>
          <Sparkles />
          {t('title')}
        </Button>
      }
    >
      <StartForm setup={setup} onStarted={() => setOpen(false)} />
    </Dialog>
  );
}
