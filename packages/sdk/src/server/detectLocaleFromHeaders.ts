import type { I18nCore } from '../core/types.ts';
import { detectLocale } from '../locale/detectLocale.ts';
import { getLocaleCookie } from '../paths/localeCookie.ts';
import { extractLocale } from '../paths/localePaths.ts';

/** Never rejects: without a list of languages, the default one is all that is known. */
export async function detectLocaleFromHeaders(
  core: I18nCore,
  headers: Pick<Headers, 'get'>,
  { pathname = '', cookieName }: { pathname?: string; cookieName?: string } = {},
): Promise<string> {
  const locales = await core.getLocales().catch(() => []);
  return detectLocale({
    availableLocales: locales,
    defaultLocale: core.config.defaultLocale,
    pathLocale: extractLocale(pathname, { locales }),
    cookieLocale: getLocaleCookie(cookieName, headers.get('cookie')),
    headerLocale: headers.get('accept-language'),
  }).locale;
}
