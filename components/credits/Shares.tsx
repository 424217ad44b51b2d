import { useFormatter } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ShowAllButton } from '#components/languages/ShowAllButton.tsx';
import { Meter } from '#components/ui/Meter.tsx';
import { amountOf } from './amountOf.ts';
import type { Measure, Sums } from './types.ts';

const SHOWN_AT_FIRST = 5;

interface SharesProps {
  title: string;
  measure: Measure;
  shares: (Sums & { name: string })[];
}

export function Shares({ title, measure, shares }: SharesProps): ReactNode {
  const format = useFormatter();
  const [expanded, setExpanded] = useState(false);
  const rows = shares
    .map((share) => ({ name: share.name, amount: amountOf(share, measure) }))
    .toSorted((one, other) => other.amount - one.amount);
  const total = rows.reduce((sum, { amount }) => sum + amount, 0);

  return (
    <div className="grid grid-cols-1 gap-2.5 text-sm">
      <h3 className="font-medium">{title}</h3>
      <ul className="grid grid-cols-1 gap-2.5">
        {rows.slice(0, expanded ? undefined : SHOWN_AT_FIRST).map(({ name, amount }) => (
          <li key={name}>
            <div className="mb-1 flex justify-between gap-3">
              <span className="min-w-0 wrap-anywhere text-muted">{name}</span>
              <span className="tabular-nums">{format.number(amount)}</span>
            </div>
            <Meter percent={total && (amount / total) * 100} tone="accent" />
          </li>
        ))}
      </ul>
      {rows.length > SHOWN_AT_FIRST && (
        <ShowAllButton count={rows.length} expanded={expanded} onChange={setExpanded} />
      )}
    </div>
  );
}
