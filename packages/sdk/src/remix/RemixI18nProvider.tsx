'use client';

import type { ReactNode } from 'react';
import type { LanguageOption, Messages } from '../core/types.ts';
import { LocalensProvider, type LocalensProviderProps } from '../react/LocalensProvider.tsx';

export interface RemixI18nProviderProps extends Omit<LocalensProviderProps, 'initialLanguages'> {
  locale: string;
  messages: Messages;
  languages?: readonly LanguageOption[];
}

/** The defaults are those of `createRemixI18n`, which reads the cookie that this writes. */
export function RemixI18nProvider({
  languages,
  defaultLocale = 'en',
  localeCookie = true,
  ...props
}: RemixI18nProviderProps): ReactNode {
  return (
    <LocalensProvider
      {...props}
      initialLanguages={languages}
      defaultLocale={defaultLocale}
      localeCookie={localeCookie}
    />
  );
}
