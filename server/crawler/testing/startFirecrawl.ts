import { json } from 'node:stream/consumers';
import { startSite } from './startSite.ts';

const ID = '0b6f3c52-7d1e-4a55-9a43-5f2f6c1d8e10';

/**
 * Stands in for Firecrawl's v2 API. `pages` are `{url, html, statusCode?}`. The crawl is unfinished for `polls` polls,
 * and comes `batch` pages at a time. `interrupt(call)` may return `{status, headers?}` to fail a call.
 */
export async function startFirecrawl({
  apiKey,
  pages = [],
  polls = 1,
  batch = 2,
  ending = 'completed',
  errors = [],
  robotsBlocked = [],
  nextOrigin,
  interrupt = () => undefined,
} = {}) {
  const calls = [];
  let limit = 10_000;
  let polled = 0;

  function status(url) {
    const isRunning = polled++ < polls;
    const all = pages.slice(0, limit);
    const ready = isRunning ? all.slice(0, 1) : all;
    const skip = Number(url.searchParams.get('skip'));
    const data = ready.slice(skip, skip + batch);
    const hasMore = isRunning || skip + batch < ready.length;
    return {
      success: true,
      status: isRunning ? 'scraping' : ending,
      total: all.length,
      completed: ready.length,
      next: hasMore ? `${nextOrigin ?? url.origin}/v2/crawl/${ID}?skip=${skip + data.length}` : undefined,
      data: data.map(({ url: sourceURL, html, statusCode = 200 }) => ({
        rawHtml: html,
        metadata: { sourceURL, url: sourceURL, statusCode },
      })),
    };
  }

  async function answer(response, request) {
    const { method, headers } = request;
    const url = new URL(request.url, `http://${headers.host}`);
    const body = method === 'POST' ? await json(request) : undefined;
    const call = { method, path: request.url, body, authorization: headers.authorization };
    calls.push(call);
    const send = (code, value, extra) =>
      response.writeHead(code, { 'content-type': 'application/json', ...extra }).end(JSON.stringify(value));
    if (apiKey && call.authorization !== `Bearer ${apiKey}`)
      return send(401, { success: false, error: 'Unauthorized: Invalid token' });
    const failure = interrupt(call);
    if (failure)
      return send(failure.status, { success: false, error: failure.error ?? 'Failed' }, failure.headers);
    switch (`${method} ${url.pathname}`) {
      case 'POST /v2/crawl':
        limit = body.limit ?? limit;
        polled = 0;
        return send(200, { success: true, id: ID, url: `${url.origin}/v2/crawl/${ID}` });
      case 'GET /v2/crawl/active':
        return send(200, { success: true, crawls: [] });
      case `GET /v2/crawl/${ID}`:
        return send(200, status(url));
      case `GET /v2/crawl/${ID}/errors`:
        return send(200, { errors, robotsBlocked });
      case `DELETE /v2/crawl/${ID}`:
        return send(200, { status: 'cancelled' });
      default:
        return send(404, { success: false, error: 'Not found' });
    }
  }

  return { ...(await startSite({ '*': answer })), calls };
}
