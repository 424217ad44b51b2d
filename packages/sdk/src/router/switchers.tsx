'use client';

import type { ReactNode } from 'react';
import { type LanguageSwitcherProps, LanguageSwitcherView } from '../dropdown/LanguageSwitcherView.tsx';
import { LocaleDropdownView } from '../dropdown/LocaleDropdownView.tsx';
import type { LocaleDropdownProps } from '../dropdown/types.ts';
import { useLocalens } from '../react/hooks.ts';
import { useLocaleRouter } from './useLocaleRouter.ts';

export function LocaleDropdown(props: LocaleDropdownProps): ReactNode {
  const { locale, languages } = useLocalens();
  const { navigate, isReady } = useLocaleRouter();
  return (
    <LocaleDropdownView
      {...props}
      locale={locale}
      languages={languages}
      isLoading={!isReady}
      onSelect={navigate}
    />
  );
}

export function LanguageSwitcher(props: LanguageSwitcherProps): ReactNode {
  const { languages } = useLocalens();
  const { locale, navigate, isReady } = useLocaleRouter();
  return (
    <LanguageSwitcherView
      {...props}
      locale={locale}
      languages={languages}
      isLoading={!isReady}
      onSelect={navigate}
    />
  );
}
