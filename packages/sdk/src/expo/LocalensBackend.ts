import type { BackendModule, i18n as I18next, ReadCallback, Services } from 'i18next';
import { createI18nCore } from '../core/createI18nCore.ts';
import type { I18nCore, I18nCoreOptions, Messages } from '../core/types.ts';
import { toNamespaces } from '../i18next/toNamespaces.ts';
import { matchLocale } from '../locale/matchLocale.ts';
import { type ItemStorage, toCoreStorage } from './storage.ts';

export interface LocalensBackendOptions extends Omit<I18nCoreOptions, 'storage'> {
  storage?: ItemStorage;
  /** Another name for `manifestCacheTtlMs`. */
  cacheExpiration?: number;
  coreOptions?: Partial<I18nCoreOptions>;
}

export function createExpoCore({
  storage,
  cacheExpiration,
  coreOptions,
  ...options
}: LocalensBackendOptions): I18nCore {
  return createI18nCore({
    manifestCacheTtlMs: cacheExpiration,
    ...options,
    storage: toCoreStorage(storage),
    ...coreOptions,
  });
}

/** An i18next backend. It takes its options from `backend`, or a core to share. */
export class LocalensBackend implements BackendModule<LocalensBackendOptions> {
  static type = 'backend' as const;
  type = 'backend' as const;
  private core!: I18nCore;
  private store!: Pick<I18next, 'addResourceBundle'>;
  /** The codes that i18next has asked for, which may be spelled otherwise than the project's. */
  private languages = new Set<string>();

  init(services: Services, options: LocalensBackendOptions | { core: I18nCore }): void {
    // The instance's own method is the store's, which the types leave out.
    this.store = services.resourceStore as unknown as I18next;
    this.core = 'core' in options ? options.core : createExpoCore(options);
    const reload = (): void => this.languages.forEach((language) => void this.load(language));
    this.core.onManifestUpdate(reload);
    this.core.onMessagesUpdate(reload);
  }

  read(language: string, namespace: string, callback: ReadCallback): void {
    this.languages.add(language);
    // i18next never asks again after an error, but does after an empty answer. The core has logged it.
    void this.load(language).then((namespaces) =>
      callback(null, namespaces ? (namespaces[namespace] ?? {}) : null),
    );
  }

  /** Adds all namespaces at once, since they come in one file. */
  private async load(language: string): Promise<Record<string, Messages> | undefined> {
    try {
      const published = matchLocale([language], await this.core.getLocales());
      const catalog = published ? await this.core.getCatalog(published) : undefined;
      if (catalog?.locale !== published) return undefined;
      const namespaces = toNamespaces(catalog.messages);
      for (const [name, messages] of Object.entries(namespaces)) {
        // i18next would take this name for the prototype of its store.
        if (name !== '__proto__') this.store.addResourceBundle(language, name, messages);
      }
      return namespaces;
    } catch {
      return undefined;
    }
  }
}
