import { type KeyHandlers, useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { type Shortcut, SHORTCUTS } from './shortcuts.ts';

export function useShortcuts(handlers: KeyHandlers<Shortcut>): void {
  useKeyMap(SHORTCUTS, handlers);
}
