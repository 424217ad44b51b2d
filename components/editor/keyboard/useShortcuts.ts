import { type Shortcut, SHORTCUTS } from './shortcuts.ts';
import { type KeyHandlers, useKeyMap } from './useKeyMap.ts';

export function useShortcuts(handlers: KeyHandlers<Shortcut>): void {
  useKeyMap(SHORTCUTS, handlers);
}
