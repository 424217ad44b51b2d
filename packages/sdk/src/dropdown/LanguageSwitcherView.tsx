'use client';

import type { ComponentProps, ReactNode } from 'react';
import type { LanguageOption } from '../core/types.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { findCurrentLanguage } from './findCurrentLanguage.ts';
import { languageLabel } from './languageLabel.ts';
import type { LocaleChoice } from './types.ts';

export interface LanguageSwitcherProps extends Omit<
  ComponentProps<'select'>,
  'value' | 'defaultValue' | 'children' | 'onSelect'
> {
  /** Default: `Loading...`. */
  loadingLabel?: string;
  /** The content of an `<option>`. */
  renderOption?: (language: LanguageOption) => ReactNode;
}

/** A native select without a provider or a router. Each entry's `LanguageSwitcher` wraps it. */
export function LanguageSwitcherView({
  locale,
  languages,
  isLoading,
  onSelect,
  // i18n-ignore
  loadingLabel = 'Loading...',
  renderOption = languageLabel,
  onChange,
  disabled,
  ...props
}: LanguageSwitcherProps & LocaleChoice): ReactNode {
  const current = findCurrentLanguage(locale, languages);
  return (
    <select
      // A name of ours would override the <label> that points at an id.
      // i18n-ignore
      aria-label={props.id ? undefined : 'Language'}
      {...props}
      value={current?.code ?? locale}
      disabled={disabled || isLoading}
      onChange={(event) => {
        onChange?.(event);
        onSelect(event.target.value);
      }}
    >
      {!current && (
        <option value={locale}>{isLoading ? loadingLabel : languageLabel({ code: locale })}</option>
      )}
      {languages.map((language) => (
        <option key={language.code} value={language.code} lang={toIntlLocale(language.code)}>
          {renderOption(language)}
        </option>
      ))}
    </select>
  );
}
