import createMiddleware from 'next-intl/middleware';
import type { NextRequest, NextResponse } from 'next/server';
import { REQUESTED_PATH_HEADER } from '#i18n/requestedPath.ts';
import { routing } from '#i18n/routing.ts';

const routeByLocale = createMiddleware(routing);

export function proxy(request: NextRequest): NextResponse {
  request.headers.set(REQUESTED_PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return routeByLocale(request);
}

export const config = {
  matcher: '/((?!(?:api|downloads|cdn|_next)(?:/|$)|icon\\.svg$).*)',
};
