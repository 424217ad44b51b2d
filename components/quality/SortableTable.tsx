import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ShowAllButton } from '#components/languages/ShowAllButton.tsx';
import { Section } from '#components/ui/Card.tsx';
import { sortRows, type SortValue } from './sortRows.ts';

const SHOWN_AT_FIRST = 10;
const OPPOSITE = { ascending: 'descending', descending: 'ascending' } as const;
const CELL = 'px-2 first:pl-4 last:pr-4 sm:first:pl-5 sm:last:pr-5';

export interface Column<Row> {
  id: string;
  label: string;
  /** On the first click. */
  direction: keyof typeof OPPOSITE;
  valueOf: (row: Row) => SortValue;
  render: (row: Row) => ReactNode;
  width?: string;
}

interface SortableTableProps<Row> {
  title: string;
  description: string;
  rows: Row[];
  /** The first one names the row. */
  columns: Column<Row>[];
  /** A column's id. */
  sortedBy: string;
  keyOf: (row: Row) => string;
  /** The key of the row to point out. */
  current: string | undefined;
}

export function SortableTable<Row>({
  title,
  description,
  rows,
  columns,
  sortedBy,
  keyOf,
  current,
}: SortableTableProps<Row>): ReactNode {
  const [order, setOrder] = useState({ id: sortedBy, isReversed: false });
  const [expanded, setExpanded] = useState(false);
  const active = columns.find(({ id }) => id === order.id);
  if (!active) throw new Error(`The table has no column ${order.id}.`);
  const direction = order.isReversed ? OPPOSITE[active.direction] : active.direction;
  const Arrow = direction === 'ascending' ? ArrowUp : ArrowDown;
  const shown = sortRows(rows, active.valueOf, direction).filter(
    (row, index) => expanded || index < SHOWN_AT_FIRST || keyOf(row) === current,
  );

  return (
    <Section
      title={title}
      description={description}
      action={
        rows.length > SHOWN_AT_FIRST && (
          <ShowAllButton count={rows.length} expanded={expanded} onChange={setExpanded} />
        )
      }
    >
      <div className="relative overflow-x-auto">
        <table aria-label={title} className="w-full min-w-226 table-fixed text-sm tabular-nums">
          <thead>
            <tr className="bg-canvas">
              {columns.map(({ id, label, width }, index) => (
                <th
                  key={id}
                  scope="col"
                  aria-sort={id === order.id ? direction : undefined}
                  className={clsx(CELL, 'h-9', width, index === 0 ? 'text-left' : 'text-right')}
                >
                  <button
                    type="button"
                    className={clsx(
                      'inline-flex min-h-6 items-center gap-1 rounded-xs text-xs font-medium hover:text-ink',
                      id !== order.id && 'text-muted',
                      index > 0 && 'flex-row-reverse',
                    )}
                    onClick={() => setOrder({ id, isReversed: id === order.id && !order.isReversed })}
                  >
                    {label}
                    {id === order.id && <Arrow className="size-3" />}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr
                key={keyOf(row)}
                aria-current={keyOf(row) === current || undefined}
                className="h-11 border-t hover:bg-canvas aria-[current]:bg-subtle"
              >
                {columns.map(({ id, render }, index) =>
                  index === 0 ? (
                    <th key={id} scope="row" className={clsx(CELL, 'text-left font-medium')}>
                      {render(row)}
                    </th>
                  ) : (
                    <td key={id} className={clsx(CELL, 'text-right')}>
                      {render(row)}
                    </td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}
