import { cropAround } from '@localens/engine/screens';
import { useQuery } from '@tanstack/react-query';
import { Maximize2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Enlarged } from '#components/screenshots/Enlarged.tsx';
import { PageAddress } from '#components/screenshots/PageAddress.tsx';
import { HIGHLIGHT, Picture, placeIn } from '#components/screenshots/Picture.tsx';
import { Stepper } from '#components/screenshots/Stepper.tsx';
import { UploadArea } from '#components/screenshots/UploadArea.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { keyNameOf } from '../keyNameOf.ts';
import { PaneHeading } from '../pane/PaneHeading.tsx';
import type { Row } from '../types.ts';
import { useHasRested } from '../useHasRested.ts';

export function Screenshots({ row }: { row: Row }): ReactNode {
  const t = useTranslations('screenshots');
  const trpc = useTRPC();
  const { keyId } = row;
  const keyName = keyNameOf(row);
  const query = useQuery(
    trpc.screenshots.ofKey.queryOptions({ ...useProjectRef(), keyId }, { enabled: useHasRested(keyId) }),
  );
  const [chosenId, setChosenId] = useState<string>();
  const [isEnlarged, setIsEnlarged] = useState(false);
  const all = query.data ?? [];
  const index = Math.max(
    0,
    all.findIndex(({ id }) => id === chosenId),
  );
  const shown = all[index];
  const stepper = <Stepper index={index} total={all.length} onStep={(to) => setChosenId(all[to]?.id)} />;

  function enlarge(id: string | undefined): void {
    setChosenId(id);
    setIsEnlarged(true);
  }

  return (
    <UploadArea
      forKey={{ id: keyId, name: keyName }}
      onAdded={enlarge}
      className="grid grid-cols-1 gap-2 px-4 pt-3"
    >
      {(button, problems) => (
        <>
          <PaneHeading title={t('single')}>{button}</PaneHeading>
          {problems}
          {!query.data && <ErrorNotice error={query.error} />}
          {shown ? (
            <Dialog.Root
              open={isEnlarged}
              onOpenChange={(isOpen) => (isOpen ? enlarge(shown.id) : setIsEnlarged(false))}
            >
              <div className="max-w-md overflow-clip rounded-lg border bg-surface">
                <Dialog.Trigger
                  title={t('enlarge')}
                  className="relative block w-full cursor-zoom-in! outline-none after:absolute after:inset-0 after:rounded-t-lg after:border-accent-fill focus-visible:after:border-2"
                >
                  <Picture key={shown.id} screenshot={shown} crop={cropAround(shown.box, shown)}>
                    {shown.box && <span className={HIGHLIGHT} style={placeIn(shown, shown.box)} />}
                  </Picture>
                  <span className="absolute right-2 bottom-2 rounded-md border bg-surface p-1 text-muted shadow-card">
                    <Maximize2 />
                  </span>
                </Dialog.Trigger>
                <div className="flex items-center gap-2 border-t py-2 pr-1 pl-3">
                  <div className="min-w-0 flex-1 text-xs">
                    <p className="truncate text-sm font-medium">{shown.name}</p>
                    {shown.url && <PageAddress url={shown.url} />}
                  </div>
                  {stepper}
                </div>
              </div>
              <Enlarged
                screenshot={shown}
                keyName={keyName}
                stepper={stepper}
                onClose={() => setIsEnlarged(false)}
              />
            </Dialog.Root>
          ) : (
            !query.isError && (
              <p aria-busy={query.isPending} className="text-muted aria-busy:invisible">
                {button ? t('noneForKeyYet') : t('noneForKey')}
              </p>
            )
          )}
        </>
      )}
    </UploadArea>
  );
}
