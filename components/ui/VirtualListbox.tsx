// oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/interactive-supports-focus, jsx-a11y/click-events-have-key-events -- The list holds the focus and takes the keys, and a select cannot be virtual.
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { type MouseEvent, type ReactNode, type RefObject, useEffect } from 'react';

interface VirtualListboxProps<Row> {
  listbox: RefObject<HTMLDivElement | null>;
  label: string;
  rows: readonly Row[];
  /** Of the open row, or -1. */
  index: number;
  rowHeightRem: number;
  /** Where more rows come from, once `loadAhead` or fewer are left below those on screen. */
  list: Pick<
    UseInfiniteQueryResult<unknown, unknown>,
    'hasNextPage' | 'isFetching' | 'isError' | 'fetchNextPage'
  >;
  loadAhead: number;
  isBusy: boolean;
  className?: string;
  /** The id of the row's element. */
  idOf: (row: Row) => string;
  isSelected: (row: Row) => boolean;
  /** For a click with a modifier key, or on the row's `data-checkbox`. Without it, those open the row too. */
  onToggle: ((row: Row, options: { isRange: boolean }) => void) | undefined;
  onOpen: (row: Row, event: MouseEvent) => void;
  children: (row: Row) => ReactNode;
}

/** A list of any length, of which one row is open and several may be selected. */
export function VirtualListbox<Row>({
  listbox,
  label,
  rows,
  index,
  rowHeightRem,
  list: { hasNextPage, isFetching, isError, fetchNextPage },
  loadAhead,
  isBusy,
  className,
  idOf,
  isSelected,
  onToggle,
  onOpen,
  children,
}: VirtualListboxProps<Row>): ReactNode {
  // oxlint-disable-next-line react/incompatible-library -- Nothing that it returns is memoized.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => listbox.current,
    estimateSize: () => rowHeightRem * Number.parseFloat(getComputedStyle(document.documentElement).fontSize),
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
  const lastShown = items.at(-1)?.index ?? Math.max(index, 0);
  const needsMore = lastShown + loadAhead >= rows.length && hasNextPage && !isFetching && !isError;
  const open = rows[index];

  useEffect(() => {
    if (needsMore) void fetchNextPage();
  }, [needsMore, fetchNextPage]);
  useEffect(() => {
    if (index >= 0 && isShown) virtualizer.scrollToIndex(index);
  }, [index, isShown, virtualizer]);

  function click(event: MouseEvent, row: Row): void {
    const { target, shiftKey, ctrlKey, metaKey } = event;
    const isOnBox = target instanceof Element && target.closest('[data-checkbox]');
    if (onToggle && (isOnBox || shiftKey || ctrlKey || metaKey)) onToggle(row, { isRange: shiftKey });
    else onOpen(row, event);
  }

  return (
    <div
      ref={listbox}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable
      aria-busy={isBusy}
      aria-activedescendant={open ? idOf(open) : undefined}
      className={clsx('group min-h-0 flex-1 overflow-y-auto outline-none', className)}
    >
      <div className="relative" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index: position, start, size }) => {
          const row = rows[position];
          if (!row) return null;
          return (
            <div
              key={idOf(row)}
              id={idOf(row)}
              role="option"
              aria-selected={isSelected(row)}
              aria-current={position === index}
              aria-posinset={position + 1}
              aria-setsize={hasNextPage ? -1 : rows.length}
              style={{ top: start, height: size }}
              className="absolute inset-x-0 flex cursor-pointer border-b -outline-offset-2 outline-accent-fill select-none hover:bg-canvas aria-[current=true]:bg-subtle aria-[current=true]:shadow-[inset_2px_0_var(--color-accent-fill)] group-focus-visible:aria-[current=true]:outline-2"
              onClick={(event) => click(event, row)}
            >
              {children(row)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
