import { type NextRequest, NextResponse } from 'next/server.js';
import type { I18nMiddleware } from './createBetterI18nMiddleware.ts';

/** Where Next.js lists the request headers that a response passes on. */
const PASSED_ON = 'x-middleware-override-headers';
const ROUTING = ['x-middleware-next', 'x-middleware-rewrite'];

/** Runs each in turn, until one redirects or answers itself. Headers and cookies add up. */
export function composeMiddleware(
  ...steps: ((request: NextRequest) => Promise<Response | void> | Response | void)[]
): I18nMiddleware {
  return async (request) => {
    const merged = NextResponse.next();
    for (const step of steps) {
      const response = await step(request);
      if (!response) continue;
      if (!ROUTING.some((name) => response.headers.has(name))) {
        const answer = new NextResponse(response.body, response);
        for (const cookie of merged.headers.getSetCookie()) answer.headers.append('set-cookie', cookie);
        return answer;
      }
      for (const [name, value] of response.headers) {
        if (name === 'set-cookie' || name === PASSED_ON) merged.headers.append(name, value);
        else merged.headers.set(name, value);
      }
    }
    if (merged.headers.has('x-middleware-rewrite')) merged.headers.delete('x-middleware-next');
    return merged;
  };
}
