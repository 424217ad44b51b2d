import { useCallback, useRef, useState } from 'react';
import type { Row } from '../types.ts';

export interface Selection {
  /** All that match the filter, loaded or not. */
  isAll: boolean;
  ids: ReadonlySet<number>;
  /** With `isRange`, selects all from the row last toggled to this one. */
  toggle(keyId: number, options?: { isRange: boolean }): void;
  setAll(isAll: boolean): void;
}

export function useSelection(rows: readonly Row[], view: string): Selection {
  const [chosen, setChosen] = useState<ReadonlySet<number> | 'all'>(new Set());
  const [chosenIn, setChosenIn] = useState(view);
  if (chosenIn !== view) {
    setChosenIn(view);
    setChosen(new Set());
  }
  const anchor = useRef<number>(undefined);

  const toggle = useCallback<Selection['toggle']>(
    (keyId, options) => {
      const from = options?.isRange ? anchor.current : undefined;
      anchor.current = keyId;
      const loaded = rows.map((row) => row.keyId);
      setChosen((before) => {
        const ids = new Set(before === 'all' ? loaded : before);
        if (from !== undefined && loaded.includes(from))
          for (const id of loaded.filter((it) => (it - from) * (it - keyId) <= 0)) ids.add(id);
        else if (!ids.delete(keyId)) ids.add(keyId);
        return ids;
      });
    },
    [rows],
  );

  return {
    isAll: chosen === 'all',
    ids: chosen === 'all' ? new Set(rows.map((row) => row.keyId)) : chosen,
    toggle,
    setAll: (isAll) => setChosen(isAll ? 'all' : new Set()),
  };
}
