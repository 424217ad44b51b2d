import { useSyncExternalStore } from 'react';
import type { LanguageOption } from '../core/types.ts';
import { getLanguages, getSnapshot, subscribeLanguages, switchLocale } from './session.ts';

export interface LocaleSwitcher {
  languages: LanguageOption[];
  currentLocale: string;
  /** Start-up or a switch is under way. */
  isLoading: boolean;
  error?: Error;
  switchLocale: (locale: string) => Promise<void>;
  /** Another name for `switchLocale`. */
  changeLocale: (locale: string) => Promise<void>;
}

export function useLocaleSwitcher(): LocaleSwitcher {
  const snapshot = useSyncExternalStore(subscribeLanguages, getSnapshot, getSnapshot);
  return { ...snapshot, switchLocale, changeLocale: switchLocale };
}

export function useLanguages(): LanguageOption[] {
  return useSyncExternalStore(subscribeLanguages, getLanguages, getLanguages);
}
