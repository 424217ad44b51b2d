// oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/interactive-supports-focus, jsx-a11y/click-events-have-key-events -- The list holds the focus and takes the keys, and a select cannot be virtual.
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactNode, useEffect } from 'react';
import { KeyRow } from './KeyRow.tsx';
import type { ListPaneProps } from './ListPane.tsx';
import type { Selection } from './useSelection.ts';

const ROW_HEIGHT_REM = 5;
const LOAD_AHEAD = 30;

export function KeyList(props: ListPaneProps & { selection: Selection }): ReactNode {
  const { list, rows, index, drafts, listbox, selection, onEdit } = props;
  const t = useTranslations('editor.list');
  // oxlint-disable-next-line react/incompatible-library -- Nothing that it returns is memoized.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => listbox.current,
    estimateSize: () =>
      ROW_HEIGHT_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize),
    overscan: 6,
    useFlushSync: false,
    // The open row is the list's active descendant, so it has to exist.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(index < 0 ? [] : [index])])].toSorted(
        (a, b) => a - b,
      ),
  });
  const items = virtualizer.getVirtualItems();
  const isShown = Boolean(virtualizer.scrollRect?.height);
  const { hasNextPage, isFetching, isError, fetchNextPage } = list;
  const needsMore =
    (items.at(-1)?.index ?? 0) + LOAD_AHEAD >= rows.length && hasNextPage && !isFetching && !isError;

  useEffect(() => {
    if (needsMore) void fetchNextPage();
  }, [needsMore, fetchNextPage]);
  useEffect(() => {
    if (index >= 0 && isShown) virtualizer.scrollToIndex(index);
  }, [index, isShown, virtualizer]);

  function click({ target, shiftKey, ctrlKey, metaKey, nativeEvent }: MouseEvent, keyId: number): void {
    const isOnBox = target instanceof Element && target.closest('[data-checkbox]');
    if (isOnBox || shiftKey || ctrlKey || metaKey) selection.toggle(keyId, { isRange: shiftKey });
    // A finger gets to read first, without a keyboard over half of the screen.
    else onEdit(keyId, { focus: (nativeEvent as PointerEvent).pointerType !== 'touch' });
  }

  return (
    <div
      ref={listbox}
      role="listbox"
      tabIndex={0}
      aria-label={t('label')}
      aria-multiselectable
      aria-busy={list.isPlaceholderData}
      aria-activedescendant={rows[index] && `key-${rows[index].keyId}`}
      className="group min-h-0 flex-1 overflow-y-auto outline-none transition-opacity aria-busy:opacity-50 aria-busy:delay-150"
    >
      <div className="relative" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index: position, start, size }) => {
          const row = rows[position];
          if (!row) return null;
          const isSelected = selection.ids.has(row.keyId);
          return (
            <div
              key={row.keyId}
              id={`key-${row.keyId}`}
              role="option"
              aria-selected={isSelected}
              aria-current={position === index}
              aria-posinset={position + 1}
              aria-setsize={hasNextPage ? -1 : rows.length}
              style={{ top: start, height: size }}
              className="absolute inset-x-0 flex cursor-pointer border-b -outline-offset-2 outline-accent-fill select-none hover:bg-canvas aria-[current=true]:bg-subtle aria-[current=true]:shadow-[inset_2px_0_var(--color-accent-fill)] group-focus-visible:aria-[current=true]:outline-2"
              onClick={(event) => click(event, row.keyId)}
            >
              <KeyRow row={row} draft={drafts.get(row.keyId)?.text} isSelected={isSelected} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
