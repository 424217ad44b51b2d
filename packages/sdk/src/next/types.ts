import type { I18nCoreOptions, LanguageOption, LocalePrefix, Messages } from '../core/types.ts';

export interface I18nConfig extends I18nCoreOptions {
  /** Which locales show in the address. Default: `as-needed`, which is all but the default one. */
  localePrefix?: LocalePrefix;
  /** Remembers a visitor's language. Default: `locale`. */
  cookieName?: string;
  /** Marks that the visitor picked the language. Default: `{cookieName}_explicit`. */
  explicitCookieName?: string;
  /** How long Next.js keeps a page before it looks for a release. Default: 5. Raise it with the webhook. */
  messagesRevalidateSeconds?: number;
  /** The shorter of the two times counts, since the manifest names the messages. Default: 3,600. */
  manifestRevalidateSeconds?: number;
  /** For dates, on the server and in the browser alike. Default: the server's. */
  timeZone?: string;
}

type Defaulted =
  | 'project'
  | 'defaultLocale'
  | 'localePrefix'
  | 'cookieName'
  | 'explicitCookieName'
  | 'messagesRevalidateSeconds'
  | 'manifestRevalidateSeconds';

/** Plain JSON, so it may be a prop of a Client Component or of a page. */
export type NormalizedConfig = Omit<I18nConfig, 'fetch' | 'storage' | 'staticData'> &
  Required<Pick<I18nConfig, Defaulted>>;

/** All that the provider needs, as plain JSON. */
export interface ProviderProps {
  config: NormalizedConfig;
  locale: string;
  messages: Messages;
  languages: LanguageOption[];
  timeZone: string;
}
