import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { json } from './listener.ts';

export const TOKEN = 'ci-token-secret';
export const BOT = { id: 41, type: 'Bot' };
export const PERSON = { id: 5, type: 'User' };

const PROTOCOLS = {
  github: {
    root: '/api/v3',
    list: '/repos/acme/web/issues/7/comments',
    edit: /^PATCH \/repos\/acme\/web\/issues\/comments\/(\d+)$/,
    isSignedIn: (headers) => headers.authorization === `Bearer ${TOKEN}`,
    forbidden: { message: 'Resource not accessible by integration' },
    authorField: 'user',
    perPage: 30,
    maxLength: 65_536,
  },
  gitlab: {
    root: '/api/v4',
    list: '/projects/12/merge_requests/7/notes',
    edit: /^PUT \/projects\/12\/merge_requests\/7\/notes\/(\d+)$/,
    isSignedIn: (headers) => headers['private-token'] === TOKEN,
    forbidden: { error: 'insufficient_scope' },
    authorField: 'author',
    perPage: 20,
    maxLength: 1_000_000,
  },
};

/**
 * The comments of pull request 7, as GitHub's or GitLab's API serves them. Each of `interceptors` gets
 * one request, with a function that carries it out, and may return another answer.
 */
export async function commentHost(service, { self = BOT, canWrite = true, comments = [] } = {}) {
  const protocol = PROTOCOLS[service];
  const requests = [];
  const interceptors = [];
  const show = ({ id, body, by }) => ({ id, body, [protocol.authorField]: by });

  function page(query) {
    const size = Math.min(Number(query.get('per_page') ?? protocol.perPage), 100);
    const number = Number(query.get('page') ?? 1);
    const all = service === 'gitlab' && query.get('sort') !== 'asc' ? comments.toReversed() : comments;
    const next = number * size < all.length ? String(number + 1) : '';
    const link = next && `<${apiUrl}${protocol.list}?page=${next}>; rel="next"`;
    const headers = service === 'gitlab' ? { 'x-next-page': next } : { link };
    return json(200, all.slice((number - 1) * size, number * size).map(show), headers);
  }

  function answer(route, query, headers, body) {
    if (!protocol.isSignedIn(headers)) return json(401, { message: 'Bad credentials' });
    if (route === 'GET /user')
      return service === 'github' && self.type === 'Bot' ? json(403, protocol.forbidden) : json(200, self);
    if (route === `GET ${protocol.list}`) return page(query);

    const edited = comments.find(({ id }) => id === Number(protocol.edit.exec(route)?.[1]));
    if (!edited && route !== `POST ${protocol.list}`) return json(404, { message: 'Not Found' });
    if (!canWrite) return json(403, protocol.forbidden);
    if (body.length > protocol.maxLength) return json(422, { message: 'Validation Failed' });
    // Whoever may write can edit anyone's comment, so only the client keeps a person's words safe.
    if (edited) return json(200, show(Object.assign(edited, { body: body.trimEnd() })));
    comments.push({ id: 1000 + requests.length, body: body.trimEnd(), by: self });
    return json(201, show(comments.at(-1)));
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, apiUrl);
    const route = `${request.method} ${pathname.replace(protocol.root, '')}`;
    const { body } = JSON.parse((await text(request)) || '{}');
    requests.push(route);
    const obey = () => answer(route, searchParams, request.headers, body);
    (interceptors.shift()?.(obey) ?? obey())(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const apiUrl = `http://127.0.0.1:${server.address().port}${protocol.root}`;
  return { apiUrl, comments, requests, interceptors };
}
