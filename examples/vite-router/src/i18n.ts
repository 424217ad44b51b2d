import type messages from '../messages/en.json';

declare module 'use-intl' {
  interface AppConfig {
    Messages: typeof messages;
  }
}

const setting = (name: string): string =>
  document.querySelector<HTMLMetaElement>(`meta[name=localens-${name}]`)?.content ?? '';

export const i18nOptions = {
  project: setting('project'),
  cdnBaseUrl: setting('cdn'),
  defaultLocale: 'en',
  // Shown until the first publish, and when the CDN cannot be reached. Otherwise never downloaded.
  staticData: async () => ({
    en: (await import('../messages/en.json')).default,
    de: (await import('../messages/de.json')).default,
    ar: (await import('../messages/ar.json')).default,
  }),
};
