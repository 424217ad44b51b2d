'use client';

import { type ReactNode, useEffect } from 'react';
import { type LanguageSwitcherProps, LanguageSwitcherView } from '../dropdown/LanguageSwitcherView.tsx';
import { LocaleDropdownView } from '../dropdown/LocaleDropdownView.tsx';
import type { LocaleChoice, LocaleDropdownProps as ViewProps } from '../dropdown/types.ts';
import { type LocaleSettings, useLocaleSettings } from './NextContext.ts';
import { useGivenOrLoadedLanguages } from './useManifestLanguages.ts';
import { useSwitchLocale } from './useSetLocale.ts';

/** Inside the provider, `config`, `locale` and `languages` may be left out. */
export type LocaleDropdownProps = ViewProps & Partial<LocaleSettings>;

/** The App Router mounts a layout anew for another locale, and the switcher in use would lose the focus. */
let focusToRestore: { locale: string; index: number } | undefined;

/** With Cache Components, the page that was left stays in the document, hidden. */
const isShown = (element: Element | null): boolean => Boolean(element?.getClientRects().length);

function switchersOnPage(): HTMLElement[] {
  const all = document.querySelectorAll<HTMLElement>('[data-better-locale-trigger], [data-locale-switcher]');
  return [...all].filter(isShown);
}

function useChoice(own: Partial<LocaleSettings>): LocaleChoice {
  const settings = useLocaleSettings(own);
  const { languages, isLoading } = useGivenOrLoadedLanguages(settings);
  const switchLocale = useSwitchLocale(settings);
  const locale = settings.locale ?? settings.config.defaultLocale ?? 'en';

  useEffect(() => {
    if (focusToRestore?.locale !== locale) return;
    if (document.activeElement === document.body || !isShown(document.activeElement))
      switchersOnPage()[focusToRestore.index]?.focus({ preventScroll: true });
    focusToRestore = undefined;
  }, [locale]);

  function onSelect(target: string): void {
    const index = switchersOnPage().findIndex((switcher) => switcher === document.activeElement);
    focusToRestore = target === locale ? undefined : { locale: target, index };
    switchLocale(target);
  }

  return { locale, languages, isLoading, onSelect };
}

export function LocaleDropdown({ config, locale, languages, ...props }: LocaleDropdownProps): ReactNode {
  return <LocaleDropdownView {...props} {...useChoice({ config, locale, languages })} />;
}

export function LanguageSwitcher({
  config,
  locale,
  languages,
  ...props
}: LanguageSwitcherProps & Partial<LocaleSettings>): ReactNode {
  return (
    <LanguageSwitcherView data-locale-switcher="" {...props} {...useChoice({ config, locale, languages })} />
  );
}
