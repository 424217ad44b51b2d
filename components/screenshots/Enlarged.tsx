import type { Box } from '@localens/engine/screens';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Link } from '#i18n/navigation.ts';
import { screenshotPath } from './addresses.ts';
import { BoxCanvas } from './BoxCanvas.tsx';
import { PageAddress } from './PageAddress.tsx';
import { PlacingHint } from './PlacingHint.tsx';
import type { KeyScreenshot } from './types.ts';
import { useKeyChanges, useMayManage } from './useScreenshotChanges.ts';

interface EnlargedProps {
  screenshot: KeyScreenshot;
  keyName: string;
  stepper: ReactNode;
  onClose: () => void;
}

/** The content of a dialog that shows the whole page around one string. */
export function Enlarged({ screenshot, keyName, stepper, onClose }: EnlargedProps): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  const mayManage = useMayManage();
  const { id, name, url, keyId, box } = screenshot;
  const changes = useKeyChanges(id);
  const place = (drawn: Box): Promise<unknown> => changes.place(keyId, drawn);

  return (
    <Dialog.Portal>
      <Dialog.Overlay className="fixed inset-0 z-40 flex items-center justify-center bg-scrim p-2 sm:p-6">
        <Dialog.Content
          aria-describedby={undefined}
          className="flex max-h-full w-full max-w-7xl flex-col overflow-clip rounded-xl border bg-surface shadow-float outline-none motion-safe:animate-appear"
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            (event.currentTarget as HTMLElement).focus();
          }}
        >
          <div className="relative flex flex-wrap items-center gap-2 border-b py-2.5 pr-13 pl-4">
            <div className="min-h-10 min-w-0 flex-1 basis-56 content-center text-sm">
              <Dialog.Title className="truncate text-base font-semibold">{name}</Dialog.Title>
              {url && <PageAddress url={url} />}
            </div>
            {stepper}
            <Button asChild size="small">
              <Link href={screenshotPath(ref, id, keyId)}>{t('screenshots.allKeys')}</Link>
            </Button>
            {mayManage && (
              <Button
                size="small"
                onClick={() => void changes.remove(keyId).then((isRemoved) => isRemoved && onClose())}
              >
                {t('screenshots.detach')}
              </Button>
            )}
            <Dialog.Close asChild>
              <Button
                variant="ghost"
                size="icon"
                aria-label={t('common.close')}
                className="absolute top-3.5 right-3"
              >
                <X />
              </Button>
            </Dialog.Close>
          </div>
          <section className="flex min-h-0 flex-col">
            {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls by keyboard. */}
            <div key={id} tabIndex={0} className="min-h-0 overflow-y-auto bg-subtle -outline-offset-2">
              <BoxCanvas
                screenshot={screenshot}
                selected={{ key: keyName, box }}
                onPlace={mayManage ? place : undefined}
              />
            </div>
            {mayManage && (
              <div className="grid gap-2 border-t px-4 py-2">
                <ErrorNotice error={changes.error} />
                <PlacingHint screenshot={screenshot} hasBox={box !== null} onPlace={place} />
              </div>
            )}
          </section>
        </Dialog.Content>
      </Dialog.Overlay>
    </Dialog.Portal>
  );
}
