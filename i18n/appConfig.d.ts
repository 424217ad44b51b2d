import type { Messages } from './catalogs/en.ts';
import type { Locale } from './locales.ts';

// Makes an unknown message key a type error.
declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
