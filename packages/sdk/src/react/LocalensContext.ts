'use client';

import { type Context, createContext } from 'react';
import type { LanguageOption, LocalePrefix } from '../core/types.ts';

export interface LocalensContextValue {
  /** The language of the messages on screen. It changes when they do. */
  locale: string;
  /** The language that is loading, if any. */
  pendingLocale: string | undefined;
  setLocale: (locale: string) => void;
  languages: readonly LanguageOption[];
  isLoadingLanguages: boolean;
  isLoadingMessages: boolean;
  /** Why the last load or switch failed. */
  error: Error | undefined;
  project: string | undefined;
  defaultLocale: string;
  localePrefix: LocalePrefix;
  /** The provider was given no `locale`, and chose one itself. */
  isLocaleDetected?: boolean;
  /** Writes the locale cookie, if the provider has one. */
  rememberLocale: (locale: string) => void;
}

export const LocalensContext: Context<LocalensContextValue | null> =
  createContext<LocalensContextValue | null>(null);
