import { useState } from 'react';

export interface CursorPages {
  cursor: string | undefined;
  /** Counts from 1. */
  page: number;
  backToFirst: () => void;
  /** What a `Pager` needs, given the cursor of the page that follows. */
  pagerProps: (nextCursor: string | null) => {
    page: number;
    lastPage: number;
    openEnded: true;
    onPage: (page: number) => void;
  };
}

/** Cursors only lead forward, so this keeps the ones that led here. */
export function useCursorPages(): CursorPages {
  const [trail, setTrail] = useState<string[]>([]);
  const page = trail.length + 1;
  return {
    cursor: trail.at(-1),
    page,
    backToFirst: () => setTrail([]),
    pagerProps(nextCursor) {
      // Until a page has loaded, the one before is still on screen, with the cursor that led to it.
      const cursors = nextCursor && !trail.includes(nextCursor) ? [...trail, nextCursor] : trail;
      const onPage = (wanted: number): void => setTrail(cursors.slice(0, wanted - 1));
      return { page, lastPage: cursors.length + 1, openEnded: true, onPage };
    },
  };
}
