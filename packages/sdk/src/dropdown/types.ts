import type { ReactNode } from 'react';
import type { LanguageOption } from '../core/types.ts';

export type ResolvedFlag =
  | { type: 'emoji'; emoji: string }
  | { type: 'url'; url: string }
  | { type: 'globe' };

export interface LocaleDropdownTriggerContext {
  /** Undefined until the languages are loaded. */
  language: LanguageOption | undefined;
  isOpen: boolean;
  isLoading: boolean;
  flag: ResolvedFlag;
  label: string;
}

export interface LocaleDropdownItemContext {
  language: LanguageOption;
  isActive: boolean;
  flag: ResolvedFlag;
  label: string;
}

export interface LocaleDropdownProps {
  /** `unstyled` leaves only the data attributes and your class names. Default: `styled`. */
  variant?: 'styled' | 'unstyled';
  className?: string;
  triggerClassName?: string;
  menuClassName?: string;
  showFlag?: boolean;
  showNativeName?: boolean;
  showLocaleCode?: boolean;
  /** Default: `auto`, which is below unless there is more room above. */
  placement?: 'auto' | 'top' | 'bottom';
  /** What screen readers call the control. Default: `Language`. */
  'aria-label'?: string;
  renderTrigger?: (context: LocaleDropdownTriggerContext) => ReactNode;
  renderItem?: (context: LocaleDropdownItemContext) => ReactNode;
}

/** What a binding supplies to a switcher. */
export interface LocaleChoice {
  locale: string;
  languages: readonly LanguageOption[];
  /** The list of languages is still on its way. */
  isLoading?: boolean;
  /** Called for the current language too, since choosing it cancels a switch that is under way. */
  onSelect: (locale: string) => void;
}
