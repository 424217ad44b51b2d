import { projectRef } from '../fields.ts';
import type { CoreServices } from '../services.ts';
import { findPublicBadge } from './badgeCache.ts';

// GitHub's image proxy keeps an image for as long as this allows, and for far longer without it.
const CACHE_CONTROL = 'public, max-age=120, must-revalidate';

/** Public. A project that keeps its badge private answers as one that does not exist. */
export async function serveBadge({ db }: CoreServices, request: Request, params: unknown): Promise<Response> {
  const ref = projectRef.safeParse(params).data;
  const badge = ref && (await findPublicBadge(db, ref));
  if (!badge) {
    const message =
      'There is no such badge. Check the address, and turn the badge on under Settings → Integrations.';
    return Response.json(
      { error: { code: 'not_found', message } },
      { status: 404, headers: { 'cache-control': 'no-store' } },
    );
  }

  const { svg, etag } = badge;
  const headers = { etag, 'cache-control': CACHE_CONTROL };
  // It may be one of a list, and a proxy that compresses marks it as weak.
  if (request.headers.get('if-none-match')?.includes(etag))
    return new Response(null, { status: 304, headers });
  return new Response(svg, {
    headers: {
      ...headers,
      'content-type': 'image/svg+xml; charset=utf-8',
      'content-security-policy': "default-src 'none'",
      'x-content-type-options': 'nosniff',
    },
  });
}
