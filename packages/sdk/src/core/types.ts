/** Nested messages. The top-level keys are namespaces. */
// oxlint-disable-next-line typescript/no-explicit-any -- must be assignable to any app's message type
export type Messages = Record<string, any>;

export type LocalePrefix = 'as-needed' | 'always' | 'never';

export interface ManifestLanguage {
  code: string;
  name?: string;
  nativeName?: string;
  flagUrl?: string | null;
  countryCode?: string | null;
  direction?: 'ltr' | 'rtl';
  isSource?: boolean;
  keyCount?: number;
  lastUpdated?: string | null;
  /** The languages that filled this one's gaps when it was published. */
  fallbacks?: string[];
}

export interface Manifest {
  languages: ManifestLanguage[];
  projectSlug?: string;
  sourceLanguage?: string;
  release?: number;
  updatedAt?: string;
  files?: Record<string, { url: string; hash?: string; size: number; lastModified: string }>;
  namespaces?: string[];
  batch?: boolean;
}

export interface LanguageOption {
  code: string;
  name?: string;
  nativeName?: string;
  flagUrl?: string | null;
  countryCode?: string | null;
  direction?: 'ltr' | 'rtl';
  isDefault?: boolean;
}

/** Messages, and the language that they are really in. */
export interface Catalog {
  locale: string;
  messages: Messages;
  /** The CDN failed or was slow, so these are an older copy, bundled, or in the default language. */
  isStale: boolean;
}

export interface TranslationStorage {
  get(key: string): string | null | undefined | Promise<string | null | undefined>;
  set(key: string, value: string): unknown;
  remove?(key: string): unknown;
}

export interface I18nCoreOptions {
  /** `organization/project`. */
  project?: string;
  /** Another name for `project`. */
  projectId?: string;
  /** `https://your-server/cdn`, the preview channel's address, or a mirror's. */
  cdnBaseUrl: string;
  /** The language for visitors whose own is not published. Default: `en`. */
  defaultLocale?: string;
  /** How long a manifest is trusted, and so how soon a release is seen. Default: 60,000. */
  manifestCacheTtlMs?: number;
  /** Milliseconds for one attempt at a request. Default: 10,000. */
  fetchTimeout?: number;
  /** Further attempts after a network error, a timeout or a 5xx answer. Default: 1. */
  retryCount?: number;
  /** How long to wait for the CDN when an older copy is at hand. Default: 1,500. */
  fallbackAfterMs?: number;
  /** Keeps the last good answers across restarts. */
  storage?: TranslationStorage;
  /** Messages by locale that ship with the app, for when nothing else is at hand. */
  staticData?: Record<string, Messages> | (() => Promise<Record<string, Messages>>);
  /** Loads only these top-level keys. */
  namespaces?: readonly string[];
  /** Languages to fill a locale's gaps from, nearest first, beyond what the release has filled. */
  fallbacks?: Record<string, readonly string[]>;
  fetch?: typeof fetch;
  /** Logs each request. The same as `logLevel: 'debug'`. */
  debug?: boolean;
  /** Default: `warn`, which logs each failed request. */
  logLevel?: 'debug' | 'info' | 'warn' | 'error' | 'silent';
}

type Defaulted =
  | 'project'
  | 'defaultLocale'
  | 'manifestCacheTtlMs'
  | 'fetchTimeout'
  | 'retryCount'
  | 'fallbackAfterMs'
  | 'logLevel';

export type I18nCoreConfig = I18nCoreOptions & Required<Pick<I18nCoreOptions, Defaulted>>;

export interface LoadOptions {
  namespaces?: readonly string[];
}

export interface I18nCore {
  config: I18nCoreConfig;
  getManifest(options?: { forceRefresh?: boolean }): Promise<Manifest>;
  /** The messages of the nearest published language, or else of the default one. */
  getMessages(locale: string, options?: LoadOptions): Promise<Messages>;
  /** As `getMessages`, and says which language that was. */
  getCatalog(locale: string, options?: LoadOptions): Promise<Catalog>;
  getLocales(): Promise<string[]>;
  getLanguages(): Promise<LanguageOption[]>;
  /** Asks the CDN now, and reloads what changed: one locale, or all that were loaded. Never rejects. */
  revalidate(locale?: string): Promise<void>;
  /** Calls back when messages that were handed out are superseded. Returns a function that stops it. */
  onMessagesUpdate(listener: (update: Catalog) => void): () => void;
  /** Calls back when a manifest that was handed out is superseded. Returns a function that stops it. */
  onManifestUpdate(listener: () => void): () => void;
}
