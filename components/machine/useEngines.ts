import { useQuery } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { readStored, writeStored } from '#components/ui/browserStorage.ts';
import type { Engine } from './types.ts';

const FRESH_FOR_MS = 60_000;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function canTranslate({ isAvailable, targetLocales }: Engine, languages: readonly string[]): boolean {
  return isAvailable && languages.every((code) => targetLocales.includes(code));
}

/** The project's engines, and the one to offer for these languages: the one used last, else the first that can. */
export function useEngines(languages: readonly string[]) {
  const ref = useProjectRef();
  const query = useQuery(useTRPC().machine.engines.queryOptions(ref, { staleTime: FRESH_FOR_MS }));
  const name = `localens.engine/${ref.organization}/${ref.project}`;
  const usedLast = useSyncExternalStore(subscribe, () => readStored(name));
  const usable = query.data?.filter((engine) => canTranslate(engine, languages)) ?? [];

  return {
    query,
    preferred: (usable.find(({ id }) => id === usedLast) ?? usable[0])?.id,
    remember(id: Engine['id']): void {
      writeStored(name, id);
      for (const listener of listeners) listener();
    },
  };
}
