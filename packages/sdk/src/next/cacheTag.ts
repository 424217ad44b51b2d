/** Every page that loads messages carries this tag in Next.js's cache. */
export const CACHE_TAG = 'i18n-messages';
