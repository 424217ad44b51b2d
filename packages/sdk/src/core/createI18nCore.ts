import { matchLocale } from '../locale/matchLocale.ts';
import { normalizeLocale } from '../locale/normalizeLocale.ts';
import { createResource, type Resource } from './createResource.ts';
import { isGroup, mergeMessages } from './mergeMessages.ts';
import { resolveConfig } from './resolveConfig.ts';
import type { Catalog, I18nCore, I18nCoreOptions, LoadOptions, Manifest, Messages } from './types.ts';

export function createI18nCore(options: I18nCoreOptions): I18nCore {
  const config = resolveConfig(options);
  const { staticData, defaultLocale, manifestCacheTtlMs } = config;
  const files = new Map<string, Resource<Messages>>();
  const loadedLocales = new Set<string>();
  const messageListeners = new Set<(update: Catalog) => void>();
  const manifestListeners = new Set<() => void>();

  const manifestFile = createResource<Manifest>(
    config,
    'manifest',
    (json) => json.languages.length > 0 && json.languages.every((language: Messages) => language.code.trim()),
    () => manifestListeners.forEach((listener) => listener()),
  );

  async function readBundle(): Promise<[string, Messages][]> {
    return Object.entries((typeof staticData === 'function' ? await staticData() : staticData) ?? {});
  }

  async function readBundledManifest(): Promise<Manifest | undefined> {
    const languages = (await readBundle()).map(([code]) => ({ code, isSource: code === defaultLocale }));
    return languages[0] && { languages };
  }

  /** A release has its gaps filled already, but bundled files do not: `pt-BR`, `pt`, then the default. */
  async function readBundledMessages(locale: string): Promise<Messages | undefined> {
    const bundle = await readBundle();
    const layers = bundle
      .filter(([code]) => `${normalizeLocale(locale)}-`.startsWith(`${normalizeLocale(code)}-`))
      // oxlint-disable-next-line unicorn/no-array-sort -- Hermes has no toSorted
      .sort(([a], [b]) => b.length - a.length);
    return (
      layers[0] &&
      [...layers, ...bundle.filter(([code]) => code === defaultLocale)]
        .map(([, messages]) => messages)
        .reduce(mergeMessages)
    );
  }

  function getManifest({ forceRefresh }: { forceRefresh?: boolean } = {}): Promise<Manifest> {
    return manifestFile('manifest.json', manifestCacheTtlMs, readBundledManifest, forceRefresh);
  }

  async function loadFile(
    manifest: Manifest,
    locale: string,
    namespaces?: readonly string[],
  ): Promise<Messages> {
    const hash = manifest.files?.[locale]?.hash;
    const batch =
      manifest.batch && namespaces?.length && namespaces.every((name) => manifest.namespaces?.includes(name))
        ? namespaces.map(encodeURIComponent).join()
        : '';
    const name = `${locale}:${batch}`;
    const file =
      files.get(name) ??
      createResource<Messages>(
        config,
        name,
        (json) => isGroup(json) && json.fallback !== true,
        () =>
          getCatalog(locale, { namespaces }).then(
            (update) => messageListeners.forEach((listener) => listener(update)),
            () => {},
          ),
      );
    files.set(name, file);
    // With the hash in it, a path names one version for ever.
    const path = batch
      ? `${locale}/batch.json?ns=${batch}&v=${hash}`
      : hash
        ? `_/${hash}.json`
        : `${locale}/translations.json`;
    const messages = await file(path, hash ? Infinity : manifestCacheTtlMs, () =>
      readBundledMessages(locale),
    );
    return namespaces?.length
      ? Object.fromEntries(Object.entries(messages).filter(([key]) => namespaces.includes(key)))
      : messages;
  }

  async function getCatalog(
    wanted: string,
    { namespaces = config.namespaces }: LoadOptions = {},
  ): Promise<Catalog> {
    const manifest = await getManifest();
    const codes = manifest.languages.map(({ code }) => code);
    const home = matchLocale([defaultLocale, manifest.sourceLanguage ?? ''], codes) ?? codes[0]!;
    const locale = matchLocale([wanted], codes) ?? home;
    const fallbacks = (config.fallbacks?.[locale] ?? []).flatMap((code) => matchLocale([code], codes) ?? []);
    loadedLocales.add(locale);
    try {
      const layers = await Promise.all([
        loadFile(manifest, locale, namespaces),
        ...fallbacks.map((code) => loadFile(manifest, code, namespaces).catch(() => ({}))),
      ]);
      return { locale, messages: layers.reduce(mergeMessages) };
    } catch (error) {
      if (locale === home) throw error;
      return getCatalog(home, { namespaces });
    }
  }

  return {
    config,
    getManifest,
    getCatalog,
    getMessages: async (locale, loadOptions) => (await getCatalog(locale, loadOptions)).messages,
    getLocales: async () => (await getManifest()).languages.map(({ code }) => code),
    getLanguages: async () =>
      (await getManifest()).languages.map(
        ({ code, name, nativeName, flagUrl, countryCode, direction, isSource }) => ({
          code,
          name: name ?? code,
          nativeName: nativeName ?? name ?? code.toUpperCase(),
          // Next.js refuses `undefined` in the props of a page.
          flagUrl: flagUrl ?? null,
          countryCode: countryCode ?? null,
          ...(direction && { direction }),
          isDefault: !!isSource,
        }),
      ),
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
