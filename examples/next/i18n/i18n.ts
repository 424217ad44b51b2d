import { createI18n } from '@localens/sdk/next';

export const SITE_URL = process.env.SITE_URL ?? 'http://localhost:3001';

// With the webhook, a publish shows at once, and the timer is only a safety net.
const REVALIDATE_SECONDS = process.env.LOCALENS_WEBHOOK_SECRET ? 3600 : 5;

export const i18n = createI18n({
  project: process.env.LOCALENS_PROJECT ?? 'acme/web',
  cdnBaseUrl: process.env.LOCALENS_CDN_URL ?? 'http://127.0.0.1:3000/cdn',
  defaultLocale: 'en',
  timeZone: 'UTC',
  messagesRevalidateSeconds: REVALIDATE_SECONDS,
  // Shown until the first publish, and when the CDN cannot be reached.
  staticData: async () => ({
    en: (await import('../messages/en.json')).default,
    de: (await import('../messages/de.json')).default,
    ar: (await import('../messages/ar.json')).default,
  }),
});
