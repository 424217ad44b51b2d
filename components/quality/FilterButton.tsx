import type { ReactNode } from 'react';
import { useQualityFilters } from './useQualityFilters.ts';

interface FilterButtonProps {
  filter: 'language' | 'translator';
  value: string;
  children: ReactNode;
}

/** Narrows the page to one row of a table, or widens it again, and brings the charts into view. */
export function FilterButton({ filter, value, children }: FilterButtonProps): ReactNode {
  const [filters, setFilters] = useQualityFilters();
  const isPressed = filters[filter] === value;
  return (
    <button
      type="button"
      aria-pressed={isPressed}
      className="min-h-6 min-w-0 truncate rounded-xs text-left hover:underline"
      onClick={() => void setFilters({ [filter]: isPressed ? null : value }, { scroll: true })}
    >
      {children}
    </button>
  );
}
