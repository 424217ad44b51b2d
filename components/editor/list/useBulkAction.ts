import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { type Outputs, useTRPCClient } from '#components/api/trpc.ts';
import { useEditor } from '../EditorScope.ts';
import type { ReviewAction, Row } from '../types.ts';
import { useEditorFilters } from '../useEditorFilters.ts';
import { useRowCache } from '../useRowCache.ts';

type KeyAction = 'markCritical' | 'unmarkCritical' | 'delete' | 'restore';
export type BulkAction = ReviewAction | KeyAction;
export type Outcomes = Outputs['translations']['review']['outcomes'];

const AT_ONCE = 500;

/** Acts on some rows, or on all that match the filter, a batch at a time. `outcomes` grows as it goes. */
export function useBulkAction() {
  const client = useTRPCClient();
  const cache = useRowCache();
  const { scope } = useEditor();
  const { filter } = useEditorFilters();
  const [outcomes, setOutcomes] = useState<Outcomes>({});

  function count(more: Outcomes): void {
    setOutcomes((before) => {
      const sum = { ...before };
      for (const name of Object.keys(more) as (keyof Outcomes)[])
        sum[name] = (sum[name] ?? 0) + (more[name] ?? 0);
      return sum;
    });
  }

  async function* batchesOf(target: Row[] | 'all'): AsyncGenerator<Row[]> {
    if (target !== 'all') {
      for (let start = 0; start < target.length; start += AT_ONCE) yield target.slice(start, start + AT_ONCE);
      return;
    }
    let cursor: string | undefined;
    do {
      const page = await client.translations.list.query({ ...scope, ...filter, cursor, limit: AT_ONCE });
      if (page.items.length > 0) yield page.items;
      cursor = page.nextCursor ?? undefined;
    } while (cursor);
  }

  async function changeKeys(action: KeyAction, target: Row[] | 'all'): Promise<void> {
    for await (const rows of batchesOf(target)) {
      const keys = { ...scope, keyIds: rows.map(({ keyId }) => keyId) };
      const { changed } = await (action === 'delete' || action === 'restore'
        ? client.keys[action].mutate(keys)
        : client.keys.setCritical.mutate({ ...keys, isCritical: action === 'markCritical' }));
      count({ changed, unchanged: rows.length - changed });
    }
  }

  async function review(action: ReviewAction, target: Row[] | 'all'): Promise<void> {
    if (target === 'all') {
      let cursor: string | undefined;
      do {
        const result = await client.translations.review.mutate({
          ...scope,
          action,
          selection: { filter, cursor },
        });
        count(result.outcomes);
        cursor = result.nextCursor ?? undefined;
      } while (cursor);
      return;
    }
    for await (const rows of batchesOf(target)) {
      const items = rows.map(({ keyId, version, source }) => ({ keyId, version, source }));
      const result = await client.translations.review.mutate({ ...scope, action, selection: { items } });
      count(result.outcomes);
      cache.changed(result.rows);
    }
  }

  const mutation = useMutation({
    async mutationFn({ action, target }: { action: BulkAction; target: Row[] | 'all' }) {
      setOutcomes({});
      const isReview =
        action === 'confirm' || action === 'review' || action === 'approve' || action === 'reopen';
      try {
        await (isReview ? review(action, target) : changeKeys(action, target));
      } finally {
        if (!isReview || target === 'all') void cache.reloadAll();
      }
    },
  });
  return { mutation, outcomes };
}
