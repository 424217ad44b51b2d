import type { Box } from '@localens/engine/screens';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { BoxCanvas } from './BoxCanvas.tsx';
import { KeySearch } from './KeySearch.tsx';
import { PageAddress } from './PageAddress.tsx';
import { PlacingHint } from './PlacingHint.tsx';
import { ShownKeys } from './ShownKeys.tsx';
import type { ScreenshotDetail } from './types.ts';
import { useKeyChanges, useMayManage } from './useScreenshotChanges.ts';

interface ScreenshotViewProps {
  screenshot: ScreenshotDetail;
  selectedId: number | null;
  onSelect: (keyId: number) => void;
  onDeleted: () => unknown;
}

export function ScreenshotView({
  screenshot,
  selectedId,
  onSelect,
  onDeleted,
}: ScreenshotViewProps): ReactNode {
  const t = useTranslations('screenshots');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const mayManage = useMayManage();
  const { id, name, url, origin, keys } = screenshot;
  const changes = useKeyChanges(id);
  const selected = keys.find(({ keyId }) => keyId === selectedId);
  const place = selected && mayManage ? (box: Box) => changes.place(selected.keyId, box) : undefined;

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_20rem]">
      <div className="col-span-full flex items-center gap-4">
        <div className="min-w-0 flex-1">
          <h2 className="text-lg font-semibold tracking-tight wrap-anywhere">{name}</h2>
          <div className="flex flex-wrap gap-x-4 text-sm text-muted">
            <span>
              {t(`origins.${origin}`)} · <RelativeTime date={screenshot.updatedAt} />
            </span>
            {url && <PageAddress url={url} />}
          </div>
        </div>
        {mayManage && (
          <ConfirmDialog
            action={t('delete')}
            title={t('deleteTitle', { name })}
            consequence={origin === 'person' ? t('deleteConsequence') : t('deleteUntilNext')}
            onConfirm={() => client.screenshots.delete.mutate({ ...ref, screenshot: id }).then(onDeleted)}
          />
        )}
      </div>
      <Card className="flex flex-col overflow-clip lg:sticky lg:top-28 lg:order-last lg:max-h-[calc(100dvh-8rem)]">
        <h3 className="border-b px-3 py-2.5 font-semibold">{t('keyCount', { count: keys.length })}</h3>
        {mayManage && (
          <KeySearch onChoose={(keyId) => void changes.place(keyId).then(() => onSelect(keyId))} />
        )}
        <ShownKeys
          keys={keys}
          selectedId={selected?.keyId}
          onSelect={onSelect}
          onRemove={mayManage ? (keyId) => void changes.remove(keyId) : undefined}
        />
      </Card>
      <section className="min-w-0 overflow-clip rounded-xl border bg-subtle shadow-card">
        <div className="grid gap-2 border-b bg-surface px-4 py-1.5">
          <ErrorNotice error={changes.error} />
          {selected && place ? (
            <PlacingHint screenshot={screenshot} hasBox={selected.box !== null} onPlace={place} />
          ) : (
            <p className="flex min-h-8 items-center text-sm text-muted">{t('selectHint')}</p>
          )}
        </div>
        <BoxCanvas
          screenshot={screenshot}
          selected={selected}
          others={keys.filter((key) => key !== selected)}
          onSelect={onSelect}
          onPlace={place}
        />
      </section>
    </div>
  );
}
