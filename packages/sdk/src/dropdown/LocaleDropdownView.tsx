'use client';

import { type ReactNode, useId, useRef } from 'react';
import { findCurrentLanguage } from './findCurrentLanguage.ts';
import { Icon } from './Icon.tsx';
import { languageLabel } from './languageLabel.ts';
import { LanguageSummary } from './LanguageSummary.tsx';
import { Menu } from './Menu.tsx';
import { resolveFlag } from './resolveFlag.ts';
import { Skeleton } from './Skeleton.tsx';
import { styles } from './styles.ts';
import type { LocaleChoice, LocaleDropdownProps } from './types.ts';
import { useListbox } from './useListbox.ts';

/** The dropdown without a provider or a router. Each entry's `LocaleDropdown` wraps it. */
export function LocaleDropdownView({
  locale,
  languages,
  isLoading = false,
  onSelect,
  variant = 'styled',
  className,
  triggerClassName,
  menuClassName,
  showFlag = true,
  showNativeName = true,
  showLocaleCode = true,
  placement = 'auto',
  'aria-label': name = 'Language',
  renderTrigger,
  renderItem,
}: LocaleDropdownProps & LocaleChoice): ReactNode {
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const trigger = useRef<HTMLButtonElement>(null);
  const { isOpen, focusedIndex, focus, select, close, onKeyDown } = useListbox({
    languages,
    root,
    trigger,
    onSelect,
  });

  const style = styles[variant];
  const summary = { style, showFlag, showNativeName, showLocaleCode };
  const current = findCurrentLanguage(locale, languages);
  const shown = current ?? { code: locale };
  const label = languageLabel(shown);

  return (
    <div ref={root} data-better-locale-dropdown="" className={className} style={style.root}>
      <button
        ref={trigger}
        type="button"
        data-better-locale-trigger=""
        className={triggerClassName}
        style={style.trigger}
        aria-label={`${name}: ${label}${showLocaleCode && current ? ` ${current.code.toUpperCase()}` : ''}`}
        aria-haspopup="listbox"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        aria-busy={isLoading || undefined}
        aria-disabled={languages.length === 0 || undefined}
        onClick={() => (isOpen ? close() : focus(current ?? languages[0]))}
        onKeyDown={onKeyDown}
        // Firefox clicks a button when Space is released on it, which would open the menu again.
        onKeyUp={(event) => event.key === ' ' && event.preventDefault()}
      >
        {renderTrigger ? (
          renderTrigger({ language: current, isOpen, isLoading, flag: resolveFlag(shown), label })
        ) : isLoading && style.skeleton ? (
          <Skeleton style={style.skeleton} />
        ) : (
          <>
            <LanguageSummary language={shown} {...summary} />
            <Icon name="chevron" style={style.icon} />
          </>
        )}
      </button>
      {isOpen && (
        <Menu
          id={id}
          placement={placement}
          className={menuClassName}
          style={style.menu}
          aria-label={name}
          aria-activedescendant={focusedIndex < 0 ? undefined : `${id}-${focusedIndex}`}
          onKeyDown={onKeyDown}
        >
          {languages.map((language, index) => {
            const isActive = language === current;
            const isFocused = index === focusedIndex;
            return (
              <li
                key={language.code}
                id={`${id}-${index}`}
                role="option"
                aria-selected={isActive}
                aria-label={showNativeName ? undefined : languageLabel(language)}
                data-better-locale-item=""
                data-active={isActive || undefined}
                data-focused={isFocused || undefined}
                style={
                  style.item && {
                    ...style.item,
                    ...(isActive && style.activeItem),
                    ...(isFocused && style.focusedItem),
                  }
                }
                onClick={() => select(language)}
                onPointerMove={() => focus(language)}
              >
                {renderItem ? (
                  renderItem({
                    language,
                    isActive,
                    flag: resolveFlag(language),
                    label: languageLabel(language),
                  })
                ) : (
                  <>
                    <LanguageSummary language={language} {...summary} />
                    {isActive && <Icon name="check" style={style.check} />}
                  </>
                )}
              </li>
            );
          })}
        </Menu>
      )}
    </div>
  );
}
