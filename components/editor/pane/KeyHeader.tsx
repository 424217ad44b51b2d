import { useMutation } from '@tanstack/react-query';
import { ArrowLeft, ChevronDown, ChevronUp, Ellipsis, Link2, ShieldAlert, Trash2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { editorPath } from '#components/shell/paths.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Menu, MenuItem, MenuLink } from '#components/ui/Menu.tsx';
import { useEditor } from '../EditorScope.ts';
import { keyNameOf } from '../keyNameOf.ts';
import type { Row } from '../types.ts';
import { useEditorFilters } from '../useEditorFilters.ts';
import { useRowCache } from '../useRowCache.ts';

interface KeyHeaderProps {
  row: Row;
  onMove: (step: 1 | -1) => void;
  onLeave: () => void;
}

export function KeyHeader({ row, onMove, onLeave }: KeyHeaderProps): ReactNode {
  const t = useTranslations('editor');
  const client = useTRPCClient();
  const cache = useRowCache();
  const { open } = useEditorFilters();
  const { scope, may } = useEditor();
  const { keyId, isCritical, isDeleted } = row;
  const change = useMutation({
    async mutationFn(action: 'delete' | 'restore' | 'setCritical') {
      const keys = { ...scope, keyIds: [keyId] };
      await (action === 'setCritical'
        ? client.keys.setCritical.mutate({ ...keys, isCritical: !isCritical })
        : client.keys[action].mutate(keys));
      // It stays open when it leaves the list, so that the change can be taken back.
      open(keyId);
      await cache.reloadAll();
    },
  });

  return (
    <div className="border-b">
      <div className="flex min-h-11 items-center gap-1 px-2 py-1 lg:pl-5">
        <Button
          variant="ghost"
          size="icon"
          aria-label={t('key.back')}
          className="lg:hidden"
          onClick={onLeave}
        >
          <ArrowLeft />
        </Button>
        <div className="mr-auto flex min-w-0 flex-wrap items-center gap-x-2">
          <h2 className="line-clamp-2 font-mono text-sm font-medium wrap-anywhere">{keyNameOf(row)}</h2>
          {row.role && <Badge>{t(`roles.${row.role}`)}</Badge>}
          {isCritical && (
            <Badge tone="warn">
              <ShieldAlert />
              {t('flags.critical')}
            </Badge>
          )}
        </div>
        <Button
          variant="ghost"
          size="icon"
          aria-label={t('shortcuts.actions.previous')}
          onClick={() => onMove(-1)}
        >
          <ChevronUp />
        </Button>
        <Button
          variant="ghost"
          size="icon"
          aria-label={t('shortcuts.actions.next')}
          onClick={() => onMove(1)}
        >
          <ChevronDown />
        </Button>
        <Menu
          align="end"
          trigger={
            <Button variant="ghost" size="icon" aria-label={t('key.menu')}>
              <Ellipsis />
            </Button>
          }
        >
          <MenuLink
            href={editorPath(scope, {
              language: scope.language,
              key: keyNameOf(row),
              ...(isDeleted && { deleted: 'true' }),
            })}
          >
            <Link2 />
            {t('key.link')}
          </MenuLink>
          {may.manageKeys && !isDeleted && (
            <>
              <MenuItem onSelect={() => change.mutate('setCritical')}>
                <ShieldAlert />
                {t(isCritical ? 'bulk.actions.unmarkCritical' : 'bulk.actions.markCritical')}
              </MenuItem>
              <MenuItem onSelect={() => change.mutate('delete')}>
                <Trash2 />
                {t('key.delete')}
              </MenuItem>
            </>
          )}
        </Menu>
      </div>
      {isDeleted && (
        <div className="flex flex-wrap items-center justify-between gap-2 border-t bg-warn-soft px-4 py-2 text-sm text-warn sm:px-5">
          <output>{t('key.deleted')}</output>
          {may.manageKeys && (
            <Button size="small" busy={change.isPending} onClick={() => change.mutate('restore')}>
              <Undo2 />
              {t('key.restore')}
            </Button>
          )}
        </div>
      )}
      <div className="px-4 pb-3 empty:hidden">
        <ErrorNotice error={change.error} />
      </div>
    </div>
  );
}
