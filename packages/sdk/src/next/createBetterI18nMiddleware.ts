import type { NextRequest, NextResponse } from 'next/server.js';
import { findLocale } from '../locale/findLocale.ts';
import { matchLocale } from '../locale/matchLocale.ts';
import { parseAcceptLanguage } from '../locale/parseAcceptLanguage.ts';
import { createLocaleList } from './createLocaleList.ts';
import { normalizeConfig } from './normalizeConfig.ts';
import type { I18nConfig } from './types.ts';
import { withPublishedDefault } from './withPublishedDefault.ts';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export interface I18nMiddlewareConfig extends I18nConfig {
  detection?: {
    /** Reads and writes the cookie. Default: true. */
    cookie?: boolean;
    /** Reads `Accept-Language`. Default: true. */
    browserLanguage?: boolean;
    cookieName?: string;
    explicitCookieName?: string;
    /** In seconds. Default: a year. */
    cookieMaxAge?: number;
  };
}

export interface MiddlewareContext {
  locale: string;
  detectedFrom: 'path' | 'cookie' | 'header' | 'default';
  /** The visitor has picked a language in a switcher. */
  isExplicit: boolean;
  /** What is sent unless the callback returns another response. It may be changed. */
  response: NextResponse;
}

export type MiddlewareCallback = (
  request: NextRequest,
  context: MiddlewareContext,
) => Promise<NextResponse | void> | NextResponse | void;

export type I18nMiddleware = (request: NextRequest) => Promise<NextResponse>;

function firstSegment({ nextUrl }: NextRequest): string {
  try {
    return decodeURI(nextUrl.pathname.split('/')[1] ?? '');
  } catch {
    return '';
  }
}

/** Picks the locale from the path, the cookie or `Accept-Language`, and has next-intl route to it. */
export function createBetterI18nMiddleware(
  { detection = {}, ...options }: I18nMiddlewareConfig,
  callback?: MiddlewareCallback,
): I18nMiddleware {
  const {
    cookie: usesCookie = true,
    browserLanguage = true,
    cookieMaxAge = YEAR_SECONDS,
    ...names
  } = detection;
  const config = normalizeConfig({ ...options, ...names });
  const { cookieName, localePrefix } = config;
  const listLocales = createLocaleList(options);

  return async (request) => {
    const { headers, cookies } = request;
    const segment = firstSegment(request);
    const cookie = usesCookie ? cookies.get(cookieName)?.value : undefined;
    const locales = await listLocales([segment, cookie ?? '']);
    const { defaultLocale } = withPublishedDefault(config, locales);

    const fromPath = locales.find((code) => code.toLowerCase() === segment.toLowerCase());
    // A form is answered in the language of its page, whatever another tab has chosen since.
    const isSubmission = localePrefix === 'as-needed' && request.method === 'POST';
    const fromCookie = isSubmission ? undefined : findLocale(cookie, locales);
    const fromHeader =
      browserLanguage && !isSubmission
        ? matchLocale(parseAcceptLanguage(headers.get('accept-language')), locales)
        : undefined;
    const locale = fromPath ?? fromCookie ?? fromHeader ?? defaultLocale;

    // Loaded late: the Pages Router leaves packages to Node, which cannot load this one.
    const { default: createMiddleware } = await import('next-intl/middleware');
    // next-intl hands the request's headers on to the page or the Server Action.
    headers.set('x-locale', locale);
    // With its own detection off, next-intl sends a path without a prefix to its default locale.
    const needsPrefix = localePrefix === 'as-needed' && !fromPath && locale !== defaultLocale;
    const response = createMiddleware({
      locales,
      defaultLocale: fromPath ? defaultLocale : locale,
      localePrefix: needsPrefix ? 'always' : localePrefix,
      localeDetection: false,
      localeCookie: false,
      // `getAlternates` names them, with the site's real host.
      alternateLinks: false,
    })(request);
    response.headers.set('x-locale', locale);

    // A prefetch of another language's page is no choice, and neither is what the browser asks for anyway.
    const isVisit = (headers.get('sec-fetch-dest') ?? 'document') === 'document' && !isSubmission;
    if (usesCookie && isVisit && locale !== (cookie ?? fromHeader ?? defaultLocale)) {
      response.cookies.set(cookieName, locale, { path: '/', maxAge: cookieMaxAge, sameSite: 'lax' });
    }

    const detectedFrom = fromPath ? 'path' : fromCookie ? 'cookie' : fromHeader ? 'header' : 'default';
    const isExplicit = usesCookie && cookies.has(config.explicitCookieName);
    return (await callback?.(request, { locale, detectedFrom, isExplicit, response })) ?? response;
  };
}
