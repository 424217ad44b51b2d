import * as fc from 'fast-check';
import { NextRequest, NextResponse } from 'next/server';
import { afterEach, expect, test, vi } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import { betterI18nMiddleware, composeMiddleware, createBetterI18nMiddleware } from './proxy.ts';

const SITE = 'http://shop.test';
const GERMAN = { 'accept-language': 'it, de-AT;q=0.9, en;q=0.5' };
const PUBLISHED = { en: GREETINGS.en, de: GREETINGS.de, pt_BR: {} };

afterEach(() => void vi.useRealTimers().unstubAllEnvs());

async function setUp(settings = {}, callback?) {
  const cdn = await startTestCdn(PUBLISHED);
  return { cdn, proxy: createBetterI18nMiddleware({ ...cdn.options, ...settings }, callback) };
}

async function send(proxy, path, headers = {}, method = 'GET') {
  const response = await proxy(new NextRequest(SITE + path, { headers, method }));
  const location = response.headers.get('location');
  const target = (location ?? response.headers.get('x-middleware-rewrite') ?? path).replace(SITE, '');
  return {
    route: `${location ? 'redirect' : 'serve'} ${target}`,
    locale: response.headers.get('x-middleware-request-x-locale'),
    cookies: response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]),
  };
}

test.each([
  ['as-needed', '/about?a=1', {}, 'serve /en/about?a=1', []],
  ['as-needed', '/about?a=1', GERMAN, 'redirect /de/about?a=1', []],
  ['as-needed', '/', { ...GERMAN, cookie: 'locale=en' }, 'serve /en', []],
  ['as-needed', '/', { cookie: 'locale=pt_BR' }, 'redirect /pt-BR', ['locale=pt-BR']],
  ['as-needed', '/', { cookie: 'locale=__proto__' }, 'serve /en', ['locale=en']],
  ['as-needed', '/en/about', GERMAN, 'redirect /about', ['locale=en']],
  ['as-needed', '/de/about', { cookie: 'locale=en' }, 'serve /de/about', ['locale=de']],
  ['as-needed', '/de/about', { cookie: 'locale=en', 'sec-fetch-dest': 'empty' }, 'serve /de/about', []],
  ['as-needed', '/pt-br', {}, 'redirect /pt-BR', ['locale=pt-BR']],
  ['as-needed', '/design', {}, 'serve /en/design', []],
  ['always', '/about', {}, 'redirect /en/about', []],
  ['always', '/about', GERMAN, 'redirect /de/about', []],
  ['always', '/en/about', GERMAN, 'serve /en/about', ['locale=en']],
  ['never', '/about', GERMAN, 'serve /de/about', []],
  ['never', '/about', { cookie: 'locale=pt-BR' }, 'serve /pt-BR/about', []],
  ['never', '/de/about', {}, 'redirect /about', ['locale=de']],
])('%s: %s with %j is a %s', async (localePrefix, path, headers, route, cookies) => {
  const { proxy } = await setUp({ localePrefix });
  expect(await send(proxy, path, headers)).toMatchObject({ route, cookies });
});

test("a Server Action gets its page's locale, whatever the client or another tab says", async () => {
  const { proxy } = await setUp();
  const headers = { 'x-locale': 'pt-BR', cookie: 'locale=de' };
  expect(await send(proxy, '/', headers, 'POST')).toEqual({ route: 'serve /en', locale: 'en', cookies: [] });
  expect((await send(proxy, '/de', headers, 'POST')).locale).toBe('de');
});

test('detection can be turned off', async () => {
  const { proxy } = await setUp({ detection: { cookie: false, browserLanguage: false } });
  const answer = await send(proxy, '/', { ...GERMAN, cookie: 'locale=de' });
  expect(answer).toMatchObject({ route: 'serve /en', cookies: [] });
});

test.each(['as-needed', 'always', 'never'])('%s: no path leads to another site', async (localePrefix) => {
  const { proxy } = await setUp({ localePrefix });
  const piece = fc.constantFrom(
    '/',
    '/en',
    '/de',
    '\\',
    '%5C',
    '%2F',
    '%09',
    '%0A',
    '%',
    '.',
    '@',
    'other.test',
  );
  const staysHome = fc.asyncProperty(
    fc.array(piece),
    fc.constantFrom({}, GERMAN),
    async (pieces, headers) => {
      const { headers: answer } = await proxy(new NextRequest(`${SITE}/${pieces.join('')}`, { headers }));
      const target = answer.get('location') ?? answer.get('x-middleware-rewrite') ?? SITE;
      expect(new URL(target, SITE).origin).toBe(SITE);
    },
  );
  await fc.assert(staysHome, { seed: 1, numRuns: 300 });
});

test('a new language routes at once, and a removed one stops when the list expires', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { cdn, proxy } = await setUp();
  await Promise.all([send(proxy, '/'), send(proxy, '/de')]);
  vi.advanceTimersByTime(1000);
  await send(proxy, '/faq');
  expect(cdn.requests).toHaveLength(1);

  cdn.publish(GREETINGS);
  expect((await send(proxy, '/fr')).route).toBe('serve /fr');
  for (const path of ['/it', '/es']) await send(proxy, path);
  expect(cdn.requests).toHaveLength(2);

  cdn.publish(PUBLISHED);
  vi.advanceTimersByTime(5000);
  expect((await send(proxy, '/', { cookie: 'locale=fr' })).route).toBe('serve /en');
});

test('the last list serves while the CDN is down', async () => {
  const { cdn, proxy } = await setUp({ manifestCacheTtlMs: 0 });
  await send(proxy, '/');
  cdn.fail(() => 'reset');
  expect((await send(proxy, '/', GERMAN)).route).toBe('redirect /de');
  expect(cdn.requests).toHaveLength(2);
});

test.each(['reset', 'hang'])(
  'with no manifest yet (%s), bundled and named languages route',
  async (fault) => {
    const { cdn, proxy } = await setUp({ fallbackAfterMs: 10, staticData: async () => ({ de: {} }) });
    cdn.fail(() => fault);
    expect((await send(proxy, '/', GERMAN)).route).toBe('redirect /de');
    expect((await send(proxy, '/fr/about')).route).toBe('serve /fr/about');
    expect((await send(proxy, '/faq')).route).toBe('serve /en/faq');
  },
);

test('a callback learns how the locale was found, and may answer itself', async () => {
  const { proxy } = await setUp({}, (request, { locale, detectedFrom, isExplicit }) => {
    if (request.nextUrl.pathname !== '/account') return undefined;
    return NextResponse.redirect(`${SITE}/${locale}/${detectedFrom}/${isExplicit}`);
  });
  expect((await send(proxy, '/account', GERMAN)).route).toBe('redirect /de/header/false');
  const chosen = { cookie: 'locale=de; locale_explicit=de' };
  expect((await send(proxy, '/account', chosen)).route).toBe('redirect /de/cookie/true');
  expect((await send(proxy, '/')).route).toBe('serve /en');
});

test('composed steps keep the rewrite, the locale and all cookies, until one redirects', async () => {
  const { proxy } = await setUp();
  const composed = composeMiddleware(proxy, (request) => {
    const isPrivate = request.nextUrl.pathname.endsWith('/account');
    const response = isPrivate ? NextResponse.redirect(`${SITE}/login`) : NextResponse.next();
    response.cookies.set('session', '1');
    return response;
  });
  expect(await send(composed, '/')).toEqual({ route: 'serve /en', locale: 'en', cookies: ['session=1'] });
  const refused = await send(composed, '/de/account');
  expect(refused).toMatchObject({ route: 'redirect /login', cookies: ['session=1', 'locale=de'] });
});

test('the ready-made proxy reads the environment, and says what it lacks', async () => {
  vi.stubEnv('LOCALENS_PROJECT', 'acme/web').stubEnv('LOCALENS_CDN_URL', '');
  await expect(send(betterI18nMiddleware, '/')).rejects.toThrow('LOCALENS_CDN_URL');
  vi.stubEnv('LOCALENS_CDN_URL', (await startTestCdn()).options.cdnBaseUrl);
  expect((await send(betterI18nMiddleware, '/de')).locale).toBe('de');
});
