import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import type { TermHandle, TermStatus } from '../types.ts';
import { useGlossaryFilters } from '../useGlossaryFilters.ts';
import type { Terms } from '../useTerms.ts';

export interface Selection {
  terms: TermHandle[];
  error: unknown;
  has(id: number): boolean;
  /** With `isRange`, selects all from the row last toggled to this one. */
  toggle(id: number, options?: { isRange: boolean }): void;
  /** All that match the filter, loaded or not. */
  selectAll(): void;
  clear(): void;
}

type Chosen = ReadonlyMap<number, TermHandle>;
const NOTHING: Chosen = new Map();
const byId = (terms: readonly TermHandle[]): Chosen => new Map(terms.map((term) => [term.id, term]));

export function useSelection({ view, rows, list, find }: Terms, status: TermStatus): Selection {
  const client = useTRPCClient();
  const { filter } = useGlossaryFilters();
  const [state, setState] = useState({ view, chosen: NOTHING });
  if (state.view !== view) setState({ view, chosen: NOTHING });
  const { chosen } = state;
  const choose = (next: Chosen): void => setState({ view, chosen: next });
  const anchor = useRef<number>(undefined);
  const all = useMutation({ mutationFn: () => client.glossary.matching.query({ ...filter, status }) });

  return {
    // What is on screen counts, and one that was decided meanwhile drops out.
    terms: [...chosen.values()]
      .filter(({ id }) => (find(id)?.status ?? status) === status)
      .map((term) => find(term.id) ?? term),
    error: all.error,
    has: (id) => chosen.has(id),
    toggle(id, options) {
      const to = rows.findIndex((row) => row.id === id);
      const from = options?.isRange ? rows.findIndex((row) => row.id === anchor.current) : -1;
      anchor.current = id;
      const range =
        from < 0 ? rows.slice(to, to + 1) : rows.slice(Math.min(from, to), Math.max(from, to) + 1);
      const next = new Map([...chosen, ...byId(range)]);
      if (from < 0 && chosen.has(id)) next.delete(id);
      choose(next);
    },
    selectAll() {
      if (list.hasNextPage) all.mutate(undefined, { onSuccess: (terms) => choose(byId(terms)) });
      else choose(byId(rows));
    },
    clear: () => choose(NOTHING),
  };
}
