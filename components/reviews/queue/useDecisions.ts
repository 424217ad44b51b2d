import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { type Outputs, useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import type { Action } from '../types.ts';

/** The server takes no more in one request. */
const AT_ONCE = 500;

type Outcome = Outputs['reviews']['decide'] & { action: Action; error?: unknown };

export interface Decisions {
  /** Those that the list on screen still has, although they were decided on. */
  hidden: ReadonlySet<number>;
  last: Outcome | undefined;
  canUndo: boolean;
  decide(action: Action, ids: number[]): void;
  undo(): void;
}

/** A decision shows at once, and reaches the server in its order, so that nobody waits between two keys. */
export function useDecisions(onUndone: (ids: number[]) => void): Decisions {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const [hidden, setHidden] = useState<ReadonlySet<number>>(new Set());
  const [last, setLast] = useState<Outcome>();
  const [canUndo, setCanUndo] = useState(false);
  const undoable = useRef<number[][]>([]);
  const tail = useRef(Promise.resolve());

  async function send(action: Action, ids: number[]): Promise<number[]> {
    const outcome: Outcome = { action, done: [], refused: [] };
    try {
      for (let start = 0; start < ids.length; start += AT_ONCE) {
        const { done, refused } = await client.reviews.decide.mutate({
          ...ref,
          action,
          ids: ids.slice(start, start + AT_ONCE),
        });
        outcome.done.push(...done);
        outcome.refused.push(...refused);
      }
    } catch (error) {
      outcome.error = error;
    }
    setLast(outcome);
    return outcome.done;
  }

  async function reloadAfter(step: Promise<void>): Promise<void> {
    await step;
    setCanUndo(undoable.current.length > 0);
    if (tail.current !== step) return;
    for (const stale of [trpc.translations, trpc.quality])
      void queryClient.invalidateQueries(stale.pathFilter());
    await queryClient.invalidateQueries(trpc.reviews.pathFilter());
    if (tail.current === step) setHidden(new Set());
  }

  function enqueue(work: () => Promise<void>): void {
    tail.current = tail.current.then(work);
    void reloadAfter(tail.current);
  }

  return {
    hidden,
    last,
    canUndo,
    decide(action, ids) {
      setHidden((before) => new Set([...before, ...ids]));
      enqueue(async () => {
        const done = await send(action, ids);
        if (action !== 'reopen' && done.length > 0) undoable.current.push(done);
      });
    },
    undo: () =>
      enqueue(async () => {
        const ids = undoable.current.pop();
        if (ids) onUndone(await send('reopen', ids));
      }),
  };
}
