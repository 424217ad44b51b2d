import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { PREVIEW_SEGMENT, CDN_PATH } from './addresses.ts';
import { type Answer, OPEN_TO_ALL } from './Answer.ts';
import type { CdnCache } from './CdnCache.ts';
import type { HeldSite, Target } from './HeldSite.ts';

const ADDRESS = new RegExp(
  String.raw`^(${CDN_PATH}/(${PREVIEW_SEGMENT}/[\da-f]{32}/)?([\w-]{1,48})/([\w-]{1,48})/)([^?]*)(?:\?(.*))?$`,
);

const REFUSALS = {
  404: {
    code: 'not_found',
    message: 'Nothing is published here. Check the project, the language and the namespace.',
  },
  405: { code: 'method_not_allowed', message: 'Use GET here.' },
  503: {
    code: 'unavailable',
    message: 'This file is not in memory, and the database cannot be reached. Try again.',
  },
};

export function refuse(response: ServerResponse, status: keyof typeof REFUSALS): void {
  response.writeHead(status, {
    ...OPEN_TO_ALL,
    'content-type': 'application/json',
    'cache-control': 'no-store',
    ...(status === 405 && { allow: 'GET, HEAD, OPTIONS' }),
    ...(status === 503 && { 'retry-after': '5' }),
  });
  response.end(JSON.stringify({ error: REFUSALS[status] }));
}

/** Returns a promise only if it has to wait for the database. */
export function serveCdn(
  cache: CdnCache,
  request: IncomingMessage,
  response: ServerResponse,
): void | Promise<void> {
  if (request.method === 'OPTIONS') return allowPreflight(request, response);
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405);
  const { url = '' } = request;
  const known = cache.shortcut(url);
  if (known) return known.answer.send(request, response, known.lifetime);
  const [, base, preview, organization = '', project = '', path = '', query = ''] = ADDRESS.exec(url) ?? [];
  if (base === undefined) return refuse(response, 404);

  const site = cache.site({ channel: preview ? 'preview' : 'live', organization, project });
  return whenReady(site, (held) => {
    const target = held && (!preview || hasPath(held, base)) ? held.find(decode(path), query) : undefined;
    if (!held || !target) return refuse(response, 404);
    const lifetime = target.kind === 'file' && target.isImmutable ? 'immutable' : 'mutable';
    const found = answerFor(cache, held, target);
    return whenReady(found, (answer) => {
      if (!answer) return refuse(response, 404);
      if (held === site && answer === found) cache.addShortcut(url, { answer, lifetime });
      answer.send(request, response, lifetime);
    });
  });
}

function answerFor(
  cache: CdnCache,
  { site, manifest }: HeldSite,
  target: Target,
): Answer | Promise<Answer | undefined> {
  if (target.kind === 'manifest') return manifest;
  return target.kind === 'file' ? cache.file(site, target.hash) : cache.batch(site, target.parts);
}

/** Unlike `await`, it goes on in the same turn with a value that is at hand. */
function whenReady<Value>(
  value: Value | Promise<Value>,
  proceed: (value: Value) => void | Promise<void>,
): void | Promise<void> {
  return value instanceof Promise ? value.then(proceed) : proceed(value);
}

function hasPath({ path }: HeldSite, given: string): boolean {
  return path.length === given.length && timingSafeEqual(Buffer.from(path), Buffer.from(given));
}

function decode(path: string): string {
  try {
    return path.includes('%') ? decodeURIComponent(path) : path;
  } catch {
    return '';
  }
}

function allowPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  response.writeHead(204, {
    ...OPEN_TO_ALL,
    'access-control-allow-methods': 'GET, HEAD',
    'access-control-allow-headers':
      headers['access-control-request-headers'] ?? 'Cache-Control, If-None-Match',
    'access-control-max-age': '86400',
    vary: 'Access-Control-Request-Headers',
  });
  response.end();
}
