import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { QueryView } from '#components/api/QueryView.tsx';
import { Card } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { EditorRuns } from './EditorRuns.tsx';
import { useEditor } from './EditorScope.ts';
import { ListPane } from './list/ListPane.tsx';
import { NoMatch } from './list/NoMatch.tsx';
import { KeyPane } from './pane/KeyPane.tsx';
import { SidePanel } from './side/SidePanel.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useDrafts } from './useDrafts.ts';
import { useEditorFilters } from './useEditorFilters.ts';
import { useRows } from './useRows.ts';
import { useShortcuts } from './useShortcuts.ts';

/** The list, the open key and what is known about it. A narrow screen shows the list or the key. */
export function Workspace({ unknownLanguage }: { unknownLanguage: string | undefined }): ReactNode {
  const t = useTranslations('editor');
  const { scope } = useEditor();
  const { filters, filter, open } = useEditorFilters();
  const { list, rows, index, row, detail } = useRows();
  const [drafts] = useDrafts('text');
  const listbox = useRef<HTMLDivElement>(null);
  /** The key whose input takes the focus as soon as it shows. */
  const [focusOn, setFocusOn] = useState<number | null>(null);
  const [tab, setTab] = useState('context');
  const [isBackInList, setBackInList] = useState(false);
  const isOpen = filters.at !== null && !isBackInList;
  const isEmpty = list.isSuccess && rows.length === 0 && !isOpen;

  const edit = useCallback(
    (keyId: number, { focus = true } = {}) => {
      open(keyId);
      setBackInList(false);
      scrollTo({ top: 0 });
      setFocusOn(focus ? keyId : null);
    },
    [open],
  );

  async function move(step: 1 | -1): Promise<void> {
    const focus = Boolean(document.activeElement?.closest('[data-key-pane]'));
    const isAtEnd = index + step >= rows.length && list.hasNextPage;
    const pages = isAtEnd ? (await list.fetchNextPage({ cancelRefetch: false })).data?.pages : undefined;
    const loaded = pages?.flatMap(({ items }) => items) ?? rows;
    // The open key may be one that the filter leaves out.
    const after = (keyId: number): boolean => (keyId - (row?.keyId ?? 0)) * step > 0;
    const next = step > 0 ? loaded.find((it) => after(it.keyId)) : loaded.findLast((it) => after(it.keyId));
    if (next) edit(next.keyId, { focus });
  }

  function leave(): void {
    // On a narrow screen, the list has to come back before it can take the focus.
    if (!listbox.current?.checkVisibility()) flushSync(() => setBackInList(true));
    listbox.current?.focus();
  }

  useShortcuts({
    next: () => void move(1),
    previous: () => void move(-1),
    edit: () => row && edit(row.keyId),
    leave,
  });

  return (
    <div className="flex flex-col gap-3 lg:h-[calc(100dvh-8rem)] lg:min-h-120">
      <div className={clsx('grid grid-cols-1 gap-3', isOpen && 'max-lg:hidden')}>
        <Toolbar onEdit={edit} onSearchDone={() => listbox.current?.focus()} />
        <EditorRuns />
        {unknownLanguage && <Notice tone="warn">{t('unknownLanguage', { code: unknownLanguage })}</Notice>}
      </div>
      <Card className="flex min-h-0 flex-1 overflow-clip">
        {isEmpty ? (
          <NoMatch />
        ) : (
          <>
            <div
              className={clsx(
                'flex w-full shrink-0 flex-col max-lg:h-[75dvh] lg:w-[clamp(20rem,28%,27rem)] lg:border-r',
                isOpen && 'max-lg:hidden',
              )}
            >
              <ListPane
                view={JSON.stringify([scope.language, filter])}
                {...{ list, rows, index, drafts, listbox }}
                onEdit={edit}
              />
            </div>
            <div
              className={clsx(
                'min-w-0 flex-1 lg:overflow-y-auto xl:flex xl:overflow-visible',
                !isOpen && 'max-lg:hidden',
              )}
            >
              {row ? (
                <>
                  <KeyPane
                    key={`${scope.language} ${row.keyId}`}
                    row={row}
                    detail={detail.data}
                    takesFocus={focusOn === row.keyId}
                    onFocusTaken={() => setFocusOn(null)}
                    onMove={(step) => void move(step)}
                    onLeave={leave}
                  />
                  <SidePanel row={row} detail={detail} tab={tab} onTab={setTab} />
                </>
              ) : (
                <div className="flex-1">
                  {!list.isError && (
                    <QueryView query={detail} skeleton={<RowsSkeleton rows={4} />}>
                      {() => null}
                    </QueryView>
                  )}
                </div>
              )}
            </div>
          </>
        )}
      </Card>
    </div>
  );
}
