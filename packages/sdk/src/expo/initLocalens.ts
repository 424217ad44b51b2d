import type { i18n as I18next, InitOptions } from 'i18next';
import type { I18nCore, LanguageOption } from '../core/types.ts';
import { matchLocale } from '../locale/matchLocale.ts';
import { getDeviceLocales } from './deviceLocale.ts';
import { createExpoCore, LocalensBackend, type LocalensBackendOptions } from './LocalensBackend.ts';
import { startSession } from './session.ts';

export interface InitLocalensOptions extends LocalensBackendOptions {
  i18n: I18next;
  /** Starts in the device's language, unless a choice was saved. */
  useDeviceLocale?: boolean;
  i18nextOptions?: InitOptions;
}

/** Initialises i18next, and resolves once the first language can be shown. */
export async function initLocalens(
  options: InitLocalensOptions,
): Promise<{ core: I18nCore; languages: LanguageOption[] }> {
  const { i18n, useDeviceLocale, i18nextOptions, ...coreOptions } = options;
  const { storage } = options;
  const core = createExpoCore(coreOptions);
  const { defaultLocale } = core.config;

  const [languages, saved] = await Promise.all([
    core.getLanguages().catch(() => []),
    quietly(() => storage?.localeKey && storage.getItem(storage.localeKey)),
  ]);
  const wanted = [
    saved ?? '',
    i18nextOptions?.lng ?? '',
    ...(useDeviceLocale ? getDeviceLocales() : []),
    defaultLocale,
  ];
  const codes = languages.map(({ code }) => code);

  await i18n.use(LocalensBackend).init({
    fallbackLng: defaultLocale,
    // `pt-BR` has what it needs of `pt` from the release.
    load: 'currentOnly',
    partialBundledLanguages: true,
    ...i18nextOptions,
    lng: matchLocale(wanted, codes) ?? (saved || defaultLocale),
    backend: { core },
    // React escapes text itself.
    interpolation: { escapeValue: false, ...i18nextOptions?.interpolation },
    // Components render again when a new release arrives.
    react: { bindI18nStore: 'added', ...i18nextOptions?.react },
  });

  i18n.on(
    'languageChanged',
    (locale) => void quietly(() => storage?.localeKey && storage.setItem(storage.localeKey, locale)),
  );
  startSession(core, i18n, languages);
  return { core, languages };
}

/** A storage that fails costs the saved choice, and must not cost the app. */
async function quietly<T>(access: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await access();
  } catch {
    return undefined;
  }
}
