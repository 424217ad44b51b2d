import type { IncomingMessage } from 'node:http';

export const STATIC_ROUTE = '/_next/*';

const NEXT_META = Symbol.for('NextInternalRequestMeta');
type RoutedRequest = IncomingMessage & { [NEXT_META]?: { match?: { definition?: { pathname?: string } } } };

/**
 * The template that Next.js chose, with parameters in braces as the REST routes have them. Next.js tells this
 * only to OpenTelemetry, so it is read from its notes on the request; `e2e/dashboard/jobs.spec.ts` checks that.
 */
export function nextRouteOf(request: RoutedRequest): string {
  const template = request[NEXT_META]?.match?.definition?.pathname;
  if (template) return template.replaceAll(/\[+\.\.\.\w+\]+/g, '*').replaceAll(/\[(\w+)\]/g, '{$1}');
  return request.url?.startsWith('/_next/') ? STATIC_ROUTE : 'other';
}
