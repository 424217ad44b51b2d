import { clsx } from 'clsx';
import { Languages, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Link } from '#i18n/navigation.ts';
import { KeyLabel } from './KeyLabel.tsx';
import type { ScreenshotDetail } from './types.ts';

interface ShownKeysProps {
  keys: ScreenshotDetail['keys'];
  selectedId: number | undefined;
  onSelect: (keyId: number) => void;
  onRemove: ((keyId: number) => void) | undefined;
}

export function ShownKeys({ keys, selectedId, onSelect, onRemove }: ShownKeysProps): ReactNode {
  const t = useTranslations('screenshots');
  const ref = useProjectRef();
  const list = useRef<HTMLUListElement>(null);

  // Only the list moves: on a narrow screen, the page must stay with the box that was chosen.
  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>(`[data-key-id="${selectedId}"]`);
    if (!list.current || !row) return;
    const { scrollTop, clientHeight } = list.current;
    const lowest = row.offsetTop + row.offsetHeight - clientHeight;
    list.current.scrollTop = Math.min(Math.max(scrollTop, lowest), row.offsetTop);
  }, [selectedId]);

  if (keys.length === 0) return <p className="p-4 text-sm text-muted">{t('noKeys')}</p>;
  return (
    <ul
      ref={list}
      tabIndex={-1}
      className="relative min-h-0 divide-y overflow-y-auto outline-none max-lg:max-h-80"
    >
      {keys.map(({ keyId, key, source, box }) => (
        <li
          key={keyId}
          data-key-id={keyId}
          className={clsx('flex items-center pr-1.5', keyId === selectedId && 'bg-accent-soft')}
        >
          <button
            type="button"
            aria-pressed={keyId === selectedId}
            className="flex min-w-0 flex-1 items-center justify-between gap-2 px-3 py-2 text-left -outline-offset-2"
            onClick={() => onSelect(keyId)}
          >
            <KeyLabel name={key} source={source} />
            {!box && <Badge>{t('noBox')}</Badge>}
          </button>
          <Button asChild variant="ghost" size="icon">
            <Link href={editorPath(ref, { key })} aria-label={t('edit', { key })} title={t('edit', { key })}>
              <Languages />
            </Link>
          </Button>
          {onRemove && (
            <Button
              variant="ghost"
              size="icon"
              aria-label={t('remove', { key })}
              title={t('remove', { key })}
              onClick={() => {
                list.current?.focus();
                onRemove(keyId);
              }}
            >
              <X />
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}
