/** The languages of the dashboard and its emails. */
export const LOCALES = ['en', 'de'] as const;
export type Locale = (typeof LOCALES)[number];

export const DEFAULT_LOCALE: Locale = 'en';

export function knownLocale(code: string | null | undefined): Locale | undefined {
  return LOCALES.find((known) => known === code);
}
