'use client';

import type { ReactNode } from 'react';
import { type LanguageSwitcherProps, LanguageSwitcherView } from '../dropdown/LanguageSwitcherView.tsx';
import { LocaleDropdownView } from '../dropdown/LocaleDropdownView.tsx';
import type { LocaleChoice, LocaleDropdownProps } from '../dropdown/types.ts';
import { useLanguages, useLocaleRouter } from './hooks.ts';

interface PrefixProps {
  /** The locale without a prefix. Default: the provider's. */
  defaultLocale?: string;
}

export function LocaleDropdown({ defaultLocale, ...props }: LocaleDropdownProps & PrefixProps): ReactNode {
  return <LocaleDropdownView {...props} {...useChoice(defaultLocale)} />;
}

export function LanguageSwitcher({
  defaultLocale,
  ...props
}: LanguageSwitcherProps & PrefixProps): ReactNode {
  return <LanguageSwitcherView {...props} {...useChoice(defaultLocale)} />;
}

function useChoice(defaultLocale: string | undefined): LocaleChoice {
  const { locale, navigate, isReady } = useLocaleRouter({ defaultLocale });
  return { locale, languages: useLanguages(), isLoading: !isReady, onSelect: navigate };
}
