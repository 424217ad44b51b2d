// oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/interactive-supports-focus, jsx-a11y/click-events-have-key-events -- The list holds the focus and takes the keys, and a select cannot be virtual.
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactNode, type RefObject, useEffect } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { Checkmark } from '#components/editor/list/Checkmark.tsx';
import { Button } from '#components/ui/Button.tsx';
import type { Terms } from '../useTerms.ts';
import { TermRow } from './TermRow.tsx';
import type { Selection } from './useSelection.ts';

const ROW_HEIGHT_REM = 3.75;
const LOAD_AHEAD = 20;

interface TermListProps {
  terms: Terms;
  /** Of the open term. */
  index: number;
  listbox: RefObject<HTMLDivElement | null>;
  /** Undefined for someone who cannot decide. */
  selection: Selection | undefined;
  onOpen: (id: number) => void;
}

export function TermList({
  terms: { list, rows },
  index,
  listbox,
  selection,
  onOpen,
}: TermListProps): ReactNode {
  const t = useTranslations();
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
      [...new Set([...defaultRangeExtractor(range), index])].toSorted((a, b) => a - b),
  });
  const items = virtualizer.getVirtualItems();
  const isShown = Boolean(virtualizer.scrollRect?.height);
  const { hasNextPage, isFetching, isError, fetchNextPage } = list;
  const needsMore =
    (items.at(-1)?.index ?? index) + LOAD_AHEAD >= rows.length && hasNextPage && !isFetching && !isError;

  useEffect(() => {
    if (needsMore) void fetchNextPage();
  }, [needsMore, fetchNextPage]);
  useEffect(() => {
    if (isShown) virtualizer.scrollToIndex(index);
  }, [index, isShown, virtualizer]);

  function click({ target, shiftKey, ctrlKey, metaKey }: MouseEvent, id: number): void {
    const isOnBox = target instanceof Element && target.closest('[data-checkbox]');
    if (selection && (isOnBox || shiftKey || ctrlKey || metaKey)) selection.toggle(id, { isRange: shiftKey });
    else onOpen(id);
  }

  return (
    <>
      <div
        ref={listbox}
        role="listbox"
        tabIndex={0}
        aria-label={t('glossary.list')}
        aria-multiselectable
        aria-busy={rows.length === 0}
        aria-activedescendant={rows[index] && `term-${rows[index].id}`}
        className="group min-h-0 flex-1 overflow-y-auto outline-none"
      >
        <div className="relative" style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index: position, start, size }) => {
            const term = rows[position];
            if (!term) return null;
            const isSelected = selection?.has(term.id) ?? false;
            return (
              <div
                key={term.id}
                id={`term-${term.id}`}
                role="option"
                aria-selected={isSelected}
                aria-current={position === index}
                aria-posinset={position + 1}
                aria-setsize={hasNextPage ? -1 : rows.length}
                style={{ top: start, height: size }}
                className="absolute inset-x-0 flex cursor-pointer border-b -outline-offset-2 outline-accent-fill select-none hover:bg-canvas aria-[current=true]:bg-subtle aria-[current=true]:shadow-[inset_2px_0_var(--color-accent-fill)] group-focus-visible:aria-[current=true]:outline-2"
                onClick={(event) => click(event, term.id)}
              >
                <div data-checkbox className="shrink-0 pt-2.5 pl-3 not-empty:pr-3">
                  {selection && <Checkmark isChecked={isSelected} />}
                </div>
                <TermRow term={term} />
              </div>
            );
          })}
        </div>
      </div>
      {isError && (
        <div className="grid gap-2 p-3">
          <ErrorNotice error={list.error} />
          <Button onClick={() => void (list.isFetchNextPageError ? fetchNextPage() : list.refetch())}>
            {t('common.retry')}
          </Button>
        </div>
      )}
    </>
  );
}
