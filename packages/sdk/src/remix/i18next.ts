import type { InitOptions, Resource } from 'i18next';
import type { I18nCore } from '../core/types.ts';
import { toNamespaces } from '../i18next/toNamespaces.ts';

/** i18next's `resources` for the locales given, or for all. One that cannot be loaded is left out. */
export async function loadResources(i18n: I18nCore, locales?: readonly string[]): Promise<Resource> {
  const catalogs = await Promise.all(
    (locales ?? (await i18n.getLocales())).map((locale) => i18n.getCatalog(locale)),
  );
  return Object.fromEntries(catalogs.map(({ locale, messages }) => [locale, toNamespaces(messages)]));
}

export async function buildI18nextConfig({
  i18n,
  i18nextOptions,
}: {
  i18n: I18nCore;
  i18nextOptions?: InitOptions;
}): Promise<InitOptions> {
  const resources = await loadResources(i18n);
  return {
    resources,
    supportedLngs: Object.keys(resources),
    fallbackLng: i18n.config.defaultLocale,
    // React escapes text itself.
    interpolation: { escapeValue: false },
    ...i18nextOptions,
  };
}
