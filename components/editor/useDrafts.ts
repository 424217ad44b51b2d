import { useSyncExternalStore } from 'react';
import { useAccount } from '#components/shell/scopes.tsx';
import { type Draft, DraftStore } from './DraftStore.ts';
import { useEditor } from './EditorScope.ts';

const stores = new Map<string, DraftStore>();

function storeAt(prefix: string): DraftStore {
  const store = stores.get(prefix) ?? new DraftStore(prefix);
  stores.set(prefix, store);
  return store;
}

/** This person's unsaved texts or comments in the language being edited. */
export function useDrafts(kind: 'text' | 'comment'): [ReadonlyMap<number, Draft>, DraftStore] {
  const { organization, project, language } = useEditor().scope;
  const store = storeAt(`localens.${kind}/${useAccount().user.id}/${organization}/${project}/${language}/`);
  return [useSyncExternalStore(store.subscribe, store.all), store];
}
