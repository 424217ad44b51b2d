import { MAX_IMPORT_BYTES } from '@localens/engine/exchange/vocabulary';
import { clsx } from 'clsx';
import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ChangeEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { listDropped } from './listDropped.ts';
import { isImportable, type Picked } from './readPicked.ts';

interface DropZoneProps {
  isCompact: boolean;
  onPick: (picked: Promise<Picked[]>) => void;
}

export function DropZone({ isCompact, onPick }: DropZoneProps): ReactNode {
  const t = useTranslations('exchange.drop');
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const isOver = useWindowDrop((transfer) => onPick(listDropped(transfer)));

  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    const picked = Array.from(target.files ?? [], (file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    onPick(
      Promise.resolve(target === folder.current ? picked.filter(({ name }) => isImportable(name)) : picked),
    );
    // So that the same file can be chosen again once it is corrected.
    target.value = '';
  }

  const buttons = (
    <div className="flex flex-wrap justify-center gap-2">
      <Button
        variant={isCompact ? 'secondary' : 'primary'}
        size={isCompact ? 'small' : 'medium'}
        onClick={() => files.current?.click()}
      >
        {t('chooseFiles')}
      </Button>
      <Button size={isCompact ? 'small' : 'medium'} onClick={() => folder.current?.click()}>
        {t('chooseFolder')}
      </Button>
    </div>
  );
  return (
    <div
      className={clsx(
        'rounded-xl border border-dashed transition-colors',
        isOver ? 'border-accent-fill bg-accent-soft' : 'border-line-strong bg-surface',
      )}
    >
      <input ref={files} type="file" multiple hidden onChange={pick} />
      <input ref={folder} type="file" hidden onChange={pick} {...{ webkitdirectory: '' }} />
      {isCompact ? (
        <div className="flex flex-wrap items-center justify-between gap-3 px-4 py-3 sm:px-5">
          <p className="flex items-center gap-2 text-muted">
            <Upload />
            {t('more')}
          </p>
          {buttons}
        </div>
      ) : (
        <EmptyState
          icon={Upload}
          title={t('title')}
          description={t('formats', { limit: MAX_IMPORT_BYTES / 2 ** 20 })}
        >
          {buttons}
        </EmptyState>
      )}
    </div>
  );
}

/** A drop anywhere counts, since beside the zone the browser would open the file and leave the page. */
function useWindowDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [isOver, setOver] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') onDrop(event.dataTransfer);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, (event) => handle(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver;
}
