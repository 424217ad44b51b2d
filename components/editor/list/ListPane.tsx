import type { ReactNode, RefObject } from 'react';
import { ListError } from '#components/api/ListError.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import type { Draft } from '../DraftStore.ts';
import type { Row } from '../types.ts';
import type { RowsQuery } from '../useRows.ts';
import { useShortcuts } from '../useShortcuts.ts';
import { BulkBar } from './BulkBar.tsx';
import { KeyList } from './KeyList.tsx';
import { useSelection } from './useSelection.ts';

export interface ListPaneProps {
  /** Names the language and the filters. A selection belongs to one view. */
  view: string;
  list: RowsQuery;
  rows: Row[];
  /** Of the open row, or -1. */
  index: number;
  drafts: ReadonlyMap<number, Draft>;
  listbox: RefObject<HTMLDivElement | null>;
  onEdit: (keyId: number, options: { focus: boolean }) => void;
}

export function ListPane(props: ListPaneProps): ReactNode {
  const { view, list, rows, index } = props;
  const selection = useSelection(rows, view);
  const current = rows[index];
  useShortcuts({ select: () => current && selection.toggle(current.keyId) });

  return (
    <>
      <BulkBar
        key={view}
        rows={list.isPlaceholderData ? [] : rows}
        hasMore={list.hasNextPage}
        selection={selection}
      />
      {list.isPending && <RowsSkeleton rows={8} />}
      {rows.length > 0 && <KeyList {...props} selection={selection} />}
      <ListError list={list} />
    </>
  );
}
