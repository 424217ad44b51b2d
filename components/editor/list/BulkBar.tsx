import { ChevronDown, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Checkbox } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { TranslateDialog } from '#components/machine/TranslateDialog.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Checkmark } from '#components/ui/Checkmark.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { Menu, MenuItem } from '#components/ui/Menu.tsx';
import { useEditor } from '../EditorScope.ts';
import type { Row } from '../types.ts';
import { useEditorFilters } from '../useEditorFilters.ts';
import { type BulkAction, useBulkAction } from './useBulkAction.ts';
import type { Selection } from './useSelection.ts';

const OUTCOMES = ['changed', 'awaitingApprover', 'unchanged', 'untranslated', 'blocked', 'stale'] as const;

interface BulkBarProps {
  rows: Row[];
  hasMore: boolean;
  selection: Selection;
}

function useOfferedActions(): BulkAction[] {
  const { may, language } = useEditor();
  if (useEditorFilters().filters.deleted) return may.manageKeys ? ['restore'] : [];
  return [
    ...(may.review ? (['review', 'approve', 'reopen'] as const) : []),
    ...(language.isSource ? [] : (['confirm'] as const)),
    ...(may.manageKeys ? (['markCritical', 'unmarkCritical', 'delete'] as const) : []),
  ];
}

export function BulkBar({ rows, hasMore, selection }: BulkBarProps): ReactNode {
  const t = useTranslations('editor.bulk');
  const actions = useOfferedActions();
  const { mutation, outcomes } = useBulkAction();
  const [toConfirm, setToConfirm] = useState<BulkAction>();
  const { language } = useEditor();
  const { filter, isFiltered } = useEditorFilters();
  const [isTranslating, setTranslating] = useState(false);
  const chosen = rows.filter(({ keyId }) => selection.ids.has(keyId));
  const isChecked = selection.isAll || (chosen.length > 0 && 'indeterminate');
  const reachesUnseen = selection.isAll && hasMore;
  const summary = reachesUnseen ? t('allSelected') : t('selected', { count: chosen.length });
  // The server does not count matches, which would cost more than the page.
  const extent = isFiltered
    ? t(hasMore ? 'moreKeys' : 'keys', { count: rows.length })
    : t('keys', { count: hasMore ? language.total : rows.length });

  function run(action: BulkAction): void {
    setToConfirm(undefined);
    mutation.mutate(
      { action, target: reachesUnseen ? 'all' : chosen },
      { onSuccess: () => selection.setAll(false) },
    );
  }

  return (
    <div className="shrink-0 border-b text-sm">
      <div className="flex h-11 items-center gap-3 px-3">
        <Checkbox.Root
          aria-label={t('selectAll')}
          className="-m-1 shrink-0 rounded-md p-1 -outline-offset-1"
          checked={isChecked}
          onCheckedChange={() => selection.setAll(chosen.length === 0)}
        >
          <Checkmark isChecked={isChecked} />
        </Checkbox.Root>
        <p aria-live="polite" className="mr-auto truncate text-muted tabular-nums">
          {chosen.length > 0 ? summary : rows.length > 0 && extent}
        </p>
        {chosen.length > 0 && actions.length > 0 && (
          <Menu
            align="end"
            trigger={
              <Button size="small" busy={mutation.isPending}>
                {t('actionsMenu')}
                <ChevronDown className="text-muted" />
              </Button>
            }
          >
            {!language.isSource && !filter.deleted && (
              <MenuItem onSelect={() => setTranslating(true)}>{t('translate')}</MenuItem>
            )}
            {actions.map((action) => (
              <MenuItem
                key={action}
                onSelect={() => (reachesUnseen || action === 'delete' ? setToConfirm(action) : run(action))}
              >
                {t(`actions.${action}`)}
              </MenuItem>
            ))}
          </Menu>
        )}
      </div>
      {!mutation.isIdle && (
        <div className="flex items-center gap-2 border-t bg-canvas py-1 pr-1 pl-3">
          <div className="grid flex-1 gap-1">
            <output aria-busy={mutation.isPending}>
              {OUTCOMES.flatMap((name) =>
                outcomes[name] ? t(`outcomes.${name}`, { count: outcomes[name] }) : [],
              ).join(' · ')}
            </output>
            <ErrorNotice error={mutation.error} />
          </div>
          <Button
            variant="ghost"
            size="icon"
            aria-label={t('dismiss')}
            disabled={mutation.isPending}
            onClick={() => mutation.reset()}
          >
            <X />
          </Button>
        </div>
      )}
      <TranslateDialog
        open={isTranslating}
        onOpenChange={setTranslating}
        title={`${t('translate')}: ${summary}`}
        subject={{
          languages: [language.code],
          selection: reachesUnseen ? { filter } : { keyIds: chosen.map(({ keyId }) => keyId) },
        }}
        onStarted={() => selection.setAll(false)}
      />
      {toConfirm && (
        <Dialog
          open
          onOpenChange={() => setToConfirm(undefined)}
          title={`${t(`actions.${toConfirm}`)}: ${summary}`}
          description={toConfirm === 'delete' ? t('deleteHint') : t('unseenHint')}
        >
          <DialogActions>
            <Button variant={toConfirm === 'delete' ? 'danger' : 'primary'} onClick={() => run(toConfirm)}>
              {t(`actions.${toConfirm}`)}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </div>
  );
}
