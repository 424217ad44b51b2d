import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => (): void => {};

/** False on the server and while hydrating, true once event handlers are attached. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}
