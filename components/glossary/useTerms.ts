import { type InfiniteData, useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { type Outputs, useTRPCClient } from '#components/api/trpc.ts';
import type { Term, TermStatus } from './types.ts';
import { useGlossaryFilters } from './useGlossaryFilters.ts';
import type { WriteQueue } from './WriteQueue.ts';

const PAGE_SIZE = 50;

/** Null for a deleted term. */
type Patch = Partial<Term> | null;

export interface Terms {
  /** Names the status and the filters. */
  view: string;
  list: UseInfiniteQueryResult<InfiniteData<Outputs['glossary']['list']>>;
  rows: Term[];
  /** Also one that has just left the list. */
  find(id: number): Term | undefined;
  patch(ids: readonly number[], patch: Patch): void;
  reload(): Promise<void>;
}

/** The terms as they were read, under the changes made since. The list never shifts by itself under a reviewer's keys. */
export function useTerms(status: TermStatus, queue: WriteQueue): Terms {
  const client = useTRPCClient();
  const input = { ...useGlossaryFilters().filter, status };
  const view = JSON.stringify(input);
  const [patches, setPatches] = useState<ReadonlyMap<number, Patch>>(new Map());
  const [patchedIn, setPatchedIn] = useState(view);
  if (patchedIn !== view) {
    setPatchedIn(view);
    setPatches(new Map());
  }

  const list = useInfiniteQuery({
    queryKey: ['glossaryTerms', input],
    queryFn: async ({ pageParam }) => {
      await queue.settled();
      return client.glossary.list.query({ ...input, cursor: pageParam, limit: PAGE_SIZE });
    },
    initialPageParam: null as string | null,
    getNextPageParam: ({ nextCursor }) => nextCursor,
    staleTime: Infinity,
    gcTime: 0,
  });
  const known = useMemo(() => {
    const read = list.data?.pages.flatMap(({ items }) => items) ?? [];
    const kept = read.filter(({ id }) => patches.get(id) !== null);
    return new Map(kept.map((term) => [term.id, { ...term, ...patches.get(term.id) }]));
  }, [list.data, patches]);

  return {
    view,
    list,
    rows: [...known.values()].filter((term) => term.status === status),
    find: (id) => known.get(id),
    patch: (ids, patch) =>
      setPatches(
        (before) =>
          new Map([...before, ...ids.map((id) => [id, patch && { ...before.get(id), ...patch }] as const)]),
      ),
    async reload() {
      // Those that are made while it reads are not in the answer.
      let outdated: ReadonlyMap<number, Patch> = new Map();
      setPatches((before) => (outdated = before));
      await list.refetch();
      setPatches((before) => new Map([...before].filter(([id, patch]) => outdated.get(id) !== patch)));
    },
  };
}
