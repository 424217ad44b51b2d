import type { Locale } from 'next-intl';
import type { GetRequestConfigParams, RequestConfig } from 'next-intl/server';
import { getNextCore } from './getNextCore.ts';
import { getTimeZone } from './getTimeZone.ts';
import type { I18nConfig } from './types.ts';

export type RequestConfigLoader = (params: GetRequestConfigParams) => Promise<RequestConfig>;

/** A getter from `next/root-params`. */
export type SegmentReader = () => Promise<string | undefined>;

async function tryToRead(readSegment: SegmentReader | undefined): Promise<string | undefined> {
  try {
    return await readSegment?.();
  } catch (error) {
    // Next.js steers rendering with errors that have a digest. Any other says that this is a
    // Server Action or a route handler, which has no root parameters.
    if (error instanceof Error && 'digest' in error) throw error;
    return undefined;
  }
}

/**
 * The default export for `i18n/request.ts`. With `readSegment`, pages can be static. Without it the
 * locale comes from `setRequestLocale`, or else from the proxy, which makes them dynamic.
 */
export function createNextIntlRequestConfig(
  config: I18nConfig,
  readSegment?: SegmentReader,
): RequestConfigLoader {
  const core = getNextCore(config);
  // Not destructured: merely reading `requestLocale` reads the request's headers.
  return async (params) => {
    const wanted = params.locale ?? (await tryToRead(readSegment)) ?? (await params.requestLocale);
    const { locale, messages } = await core.getCatalog(wanted ?? core.config.defaultLocale);
    return { locale: locale as Locale, messages, timeZone: getTimeZone(config) };
  };
}
