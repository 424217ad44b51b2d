import { matchLocale } from '../locale/matchLocale.ts';
import { createResource, type Resource } from './createResource.ts';
import { isGroup, mergeMessages } from './mergeMessages.ts';
import { readBundledManifest, readBundledMessages } from './readBundle.ts';
import { resolveConfig } from './resolveConfig.ts';
import { toLanguageOption } from './toLanguageOption.ts';
import type { Catalog, I18nCore, I18nCoreOptions, LoadOptions, Manifest, Messages } from './types.ts';

export function createI18nCore(options: I18nCoreOptions): I18nCore {
  const config = resolveConfig(options);
  const files = new Map<string, Resource<Messages>>();
  const loadedLocales = new Set<string>();
  const messageListeners = new Set<(update: Catalog) => void>();
  const manifestListeners = new Set<() => void>();

  const manifestFile = createResource<Manifest>(
    config,
    'manifest',
    (json) => json.languages[0] && json.languages.every((language: Messages) => language.code.trim()),
    () => readBundledManifest(config),
    async () => manifestListeners.forEach((listener) => listener()),
  );

  async function getManifest({ forceRefresh }: { forceRefresh?: boolean } = {}): Promise<Manifest> {
    return (await manifestFile('manifest.json', config.manifestCacheTtlMs, forceRefresh))[0];
  }

  function loadFile(
    manifest: Manifest,
    locale: string,
    namespaces?: readonly string[],
  ): ReturnType<Resource<Messages>> {
    const hash = manifest.files?.[locale]?.hash;
    const batch =
      manifest.batch && namespaces?.every((name) => manifest.namespaces?.includes(name))
        ? namespaces.map(encodeURIComponent).join()
        : '';
    const name = `${locale}:${batch}`;
    const file =
      files.get(name) ??
      createResource<Messages>(
        config,
        name,
        (json) => isGroup(json) && json.fallback !== true,
        () => readBundledMessages(config, locale),
        async () => {
          const update = await getCatalog(locale, { namespaces });
          messageListeners.forEach((listener) => listener(update));
        },
      );
    files.set(name, file);
    // With the hash in it, a path names one version for ever.
    const whole = hash ? `_/${hash}.json` : `${locale}/translations.json`;
    return file(
      batch ? `${locale}/batch.json?ns=${batch}&v=${hash}` : whole,
      hash ? Infinity : config.manifestCacheTtlMs,
    );
  }

  async function getCatalog(
    wanted: string,
    { namespaces = config.namespaces }: LoadOptions = {},
  ): Promise<Catalog> {
    const [manifest, isManifestStale] = await manifestFile('manifest.json', config.manifestCacheTtlMs);
    const codes = manifest.languages.map(({ code }) => code);
    const home = matchLocale([config.defaultLocale, manifest.sourceLanguage ?? ''], codes) ?? codes[0]!;
    const locale = matchLocale([wanted], codes) ?? home;
    const fallbacks = (config.fallbacks?.[locale] ?? []).flatMap((code) => matchLocale([code], codes) ?? []);
    loadedLocales.add(locale);
    try {
      const layers = await Promise.all([
        loadFile(manifest, locale, namespaces),
        ...fallbacks.map((code) => loadFile(manifest, code, namespaces).catch(() => [{}, true] as const)),
      ]);
      const messages = layers.map(([layer]) => layer).reduce(mergeMessages);
      return {
        locale,
        messages: namespaces?.length
          ? Object.fromEntries(Object.entries(messages).filter(([key]) => namespaces.includes(key)))
          : messages,
        isStale: isManifestStale || layers.some(([, isStale]) => isStale),
      };
    } catch (error) {
      if (locale === home) throw error;
      return { ...(await getCatalog(home, { namespaces })), isStale: true };
    }
  }

  return {
    config,
    getManifest,
    getCatalog,
    getMessages: async (locale, loadOptions) => (await getCatalog(locale, loadOptions)).messages,
    getLocales: async () => (await getManifest()).languages.map(({ code }) => code),
    getLanguages: async () => (await getManifest()).languages.map(toLanguageOption),
    async revalidate(locale) {
      try {
        await getManifest({ forceRefresh: true });
        await Promise.all((locale ? [locale] : [...loadedLocales]).map((code) => getCatalog(code)));
      } catch {
        // The failure is logged, and what is held goes on serving.
      }
    },
    onMessagesUpdate: (listener) => listen(messageListeners, listener),
    onManifestUpdate: (listener) => listen(manifestListeners, listener),
  };
}

function listen<T>(listeners: Set<T>, listener: T): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
