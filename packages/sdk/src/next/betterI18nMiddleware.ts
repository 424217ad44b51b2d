import type { NextRequest, NextResponse } from 'next/server.js';
import { LocalensError } from '../core/LocalensError.ts';
import { createBetterI18nMiddleware, type I18nMiddleware } from './createBetterI18nMiddleware.ts';

let middleware: I18nMiddleware | undefined;

/** The proxy with no set-up in code. Its settings come from the environment. */
export function betterI18nMiddleware(request: NextRequest): Promise<NextResponse> {
  const { LOCALENS_PROJECT: project, LOCALENS_CDN_URL: cdnBaseUrl } = process.env;
  if (!project || !cdnBaseUrl) {
    throw new LocalensError(
      'INVALID_CONFIG',
      'Set LOCALENS_PROJECT and LOCALENS_CDN_URL, or use the proxy of createI18n().',
    );
  }
  const defaultLocale = process.env.LOCALENS_DEFAULT_LOCALE;
  middleware ??= createBetterI18nMiddleware({ project, cdnBaseUrl, defaultLocale });
  return middleware(request);
}
