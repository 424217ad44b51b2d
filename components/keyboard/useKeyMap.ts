import { useEffect, useEffectEvent } from 'react';
import { isMac, keyOf, matches, type Surroundings } from './bindings.ts';

const HAS_OWN_KEYS = 'input, textarea, select, [role=dialog], [role=menu]';
/** Holding one of the others down must not approve a whole list. */
const REPEATS = new Set<string>(['next', 'previous']);

export type KeyMap<Name extends string> = Record<Name, readonly string[]>;
export type KeyHandlers<Name extends string> = Partial<Record<Name, ((key: string) => unknown) | false>>;

export function useKeyMap<Name extends string>(
  map: KeyMap<Name>,
  handlers: KeyHandlers<NoInfer<Name>>,
): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    const { target } = event;
    // While an input method composes, Enter, Escape and the arrows are its own. Safari says so only by 229.
    if (event.isComposing || event.keyCode === 229) return;
    if (!(target instanceof HTMLElement) || target.closest(HAS_OWN_KEYS)) return;
    const surroundings: Surroundings = {
      isMac: isMac(),
      focus: target.closest('[role=textbox]') ? 'text' : target.role === 'listbox' ? 'list' : 'elsewhere',
    };
    for (const name of Object.keys(handlers) as Name[]) {
      const handler = handlers[name];
      if (!handler || !map[name].some((it) => matches(it, event, surroundings))) continue;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat || REPEATS.has(name)) handler(keyOf(event));
    }
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => handle(event);
    document.addEventListener('keydown', listener, { capture: true });
    return () => document.removeEventListener('keydown', listener, { capture: true });
  }, []);
}
