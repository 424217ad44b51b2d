import type { Messages } from './types.ts';

export function isGroup(value: unknown): value is Messages {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

/** Fills the gaps of `specific` from `general`, at any depth, and changes neither. */
export function mergeMessages(specific: Messages, general: Messages): Messages {
  // A Map and fromEntries treat `__proto__` as any other key.
  const merged = new Map(Object.entries(general));
  for (const [key, value] of Object.entries(specific)) {
    const other = merged.get(key);
    merged.set(key, isGroup(value) && isGroup(other) ? mergeMessages(value, other) : (value ?? other));
  }
  return Object.fromEntries(merged);
}
