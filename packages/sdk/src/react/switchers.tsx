'use client';

import type { ReactNode } from 'react';
import { type LanguageSwitcherProps, LanguageSwitcherView } from '../dropdown/LanguageSwitcherView.tsx';
import { LocaleDropdownView } from '../dropdown/LocaleDropdownView.tsx';
import type { LocaleDropdownProps } from '../dropdown/types.ts';
import { useLocalens } from './hooks.ts';

export function LocaleDropdown(props: LocaleDropdownProps): ReactNode {
  const { locale, languages, isLoadingLanguages, setLocale } = useLocalens();
  return (
    <LocaleDropdownView
      {...props}
      locale={locale}
      languages={languages}
      isLoading={isLoadingLanguages}
      onSelect={setLocale}
    />
  );
}

export function LanguageSwitcher(props: LanguageSwitcherProps): ReactNode {
  const { locale, pendingLocale, languages, isLoadingLanguages, setLocale } = useLocalens();
  // A select that sprang back while its choice loads could not be stepped through with the arrow keys.
  return (
    <LanguageSwitcherView
      {...props}
      locale={pendingLocale ?? locale}
      languages={languages}
      isLoading={isLoadingLanguages}
      onSelect={setLocale}
    />
  );
}
