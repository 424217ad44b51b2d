// A binding reads like `Mod+Enter`. `Mod` is Command on a Mac and Control elsewhere. `Aux` is Alt, but Control on a
// Mac, where Option types characters. A key without a modifier counts only outside of inputs, and `List+` only in
// the list.

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;
export interface Surroundings {
  isMac: boolean;
  focus: 'list' | 'text' | 'elsewhere';
}

export const isMac = (): boolean => /Mac|iPhone|iPad/.test(navigator.platform);

function resolve(part: string, onMac: boolean): string {
  if (part === 'Mod') return onMac ? 'Meta' : 'Control';
  if (part === 'Aux') return onMac ? 'Control' : 'Alt';
  return part;
}

/** On a Cyrillic or Arabic layout, a letter goes by its place. So does a digit, which French types with Shift. */
export function keyOf({ key, code, altKey, ctrlKey }: KeyPress): string {
  if (key === ' ') return 'Space';
  if (code.startsWith('Digit') && (altKey || ctrlKey)) return code.slice(-1);
  if (code.startsWith('Key') && !/^[ -~]+$/.test(key)) return code.slice(-1).toLowerCase();
  return key.length === 1 ? key.toLowerCase() : key;
}

export function matches(binding: string, press: KeyPress, surroundings: Surroundings): boolean {
  const parts = binding.split('+').map((part) => resolve(part, surroundings.isMac));
  const key = parts.pop();
  const pressed = keyOf(press);
  if (key === '1…9' ? !/^[1-9]$/.test(pressed) : key !== pressed) return false;
  if (parts.includes('List') && surroundings.focus !== 'list') return false;
  if (parts.length === 0 && key !== 'Escape' && surroundings.focus === 'text') return false;
  // Some layouts need Shift for a sign.
  const isSign = /^[/?.]$/.test(pressed);
  return (
    press.ctrlKey === parts.includes('Control') &&
    press.metaKey === parts.includes('Meta') &&
    press.altKey === parts.includes('Alt') &&
    (isSign || press.shiftKey === parts.includes('Shift'))
  );
}

const CAPS: Record<string, string> = {
  ArrowDown: '↓',
  ArrowUp: '↑',
  Enter: '↵',
  Escape: 'Esc',
  Control: 'Ctrl',
};
const MAC_CAPS: Record<string, string> = { Meta: '⌘', Control: '⌃', Alt: '⌥', Shift: '⇧' };

/** The keys as a keyboard labels them. */
export function capsOf(binding: string, onMac: boolean): string[] {
  return binding
    .split('+')
    .filter((part) => part !== 'List')
    .map((part) => resolve(part, onMac))
    .map(
      (part) => (onMac && MAC_CAPS[part]) || CAPS[part] || (part.length === 1 ? part.toUpperCase() : part),
    );
}
