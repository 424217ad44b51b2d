import type { TranslationStorage } from '../core/types.ts';

type Stored = string | null | undefined;

/** AsyncStorage, `expo-sqlite/kv-store` and `localStorage` have this shape. */
export interface ItemStorage {
  getItem(key: string): Stored | Promise<Stored>;
  setItem(key: string, value: string): unknown;
  /** Where the chosen language is kept. */
  localeKey?: string;
}

interface MmkvStorage {
  getString(key: string): Stored;
  set(key: string, value: string): unknown;
}

/** Takes MMKV or an AsyncStorage. With `localeKey`, the chosen language survives a restart. */
export function storageAdapter(
  store: ItemStorage | MmkvStorage,
  { localeKey }: { localeKey?: string } = {},
): ItemStorage {
  return {
    localeKey,
    getItem: (key) => ('getString' in store ? store.getString(key) : store.getItem(key)),
    setItem: (key, value) => ('getString' in store ? store.set(key, value) : store.setItem(key, value)),
  };
}

export function createMemoryStorage(): ItemStorage & { removeItem(key: string): unknown } {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

export function toCoreStorage(storage: ItemStorage | undefined): TranslationStorage | undefined {
  return storage && { get: (key) => storage.getItem(key), set: (key, value) => storage.setItem(key, value) };
}
