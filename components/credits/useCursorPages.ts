import { useState } from 'react';

interface CursorPages {
  cursor: string | null;
  /** Counts from 1. */
  page: number;
  /** To the next page with its cursor, or back to any earlier one. */
  turn(page: number, nextCursor?: string | null): void;
}

export function useCursorPages(): CursorPages {
  const [cursors, setCursors] = useState<string[]>([]);
  return {
    cursor: cursors.at(-1) ?? null,
    page: cursors.length + 1,
    turn: (page, next) => setCursors([...new Set(next ? [...cursors, next] : cursors)].slice(0, page - 1)),
  };
}
