'use client';

import { type Context, createContext, useContext } from 'react';
import { LocalensError } from '../core/LocalensError.ts';
import type { LanguageOption } from '../core/types.ts';
import type { I18nConfig } from './types.ts';

/** What the provider gives, and what a switcher outside of one takes as props. */
export interface LocaleSettings {
  /** `i18n.config`. */
  config: I18nConfig;
  locale?: string;
  /** From the server. Without them, the browser loads the manifest. */
  languages?: readonly LanguageOption[];
}

export const NextContext: Context<LocaleSettings | null> = createContext<LocaleSettings | null>(null);

export function useLocaleSettings(own: Partial<LocaleSettings> = {}): LocaleSettings {
  const provided = useContext(NextContext);
  const config = own.config ?? provided?.config;
  if (!config) {
    throw new LocalensError('MISSING_PROVIDER', 'Pass `config`, or render this inside <LocalensProvider>.');
  }
  return { config, locale: own.locale ?? provided?.locale, languages: own.languages ?? provided?.languages };
}
