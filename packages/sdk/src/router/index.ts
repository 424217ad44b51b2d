'use client';

export { LanguageSwitcher, LocaleDropdown } from './switchers.tsx';
export { useLocaleRouter } from './useLocaleRouter.ts';
