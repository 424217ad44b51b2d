import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseRobots } from './http/parseRobots.ts';
import { crawl, linksTo, redirectTo, serve, textsOf } from './testing/crawl.ts';
import { htmlPage } from './testing/startSite.ts';
import { findAlternate } from './versions/alternates.ts';

const HTML = { 'content-type': 'text/html' };
const answer = (status, headers, body) => (response) => response.writeHead(status, headers).end(body);
const echo = (response, request) => response.writeHead(200, HTML).end(`<p>About ${request.url}</p>`);

describe('finding pages', () => {
  test('follows links and a sitemap index with compressed files, on the same site only', async () => {
    const other = await serve({ '*': echo });
    const site = await serve({
      '/': linksTo('/linked', `${other.url}/away`, '/manual.pdf', '/packed'),
      '/robots.txt': 'Sitemap: /index.xml',
      '/index.xml':
        '<sitemapindex><sitemap><loc>/index.xml</loc></sitemap><sitemap><loc>/a.xml.gz</loc></sitemap></sitemapindex>',
      '/a.xml.gz': answer(
        200,
        {},
        gzipSync('<urlset><url><loc><![CDATA[/listed]]></loc><image><loc>/no</loc></image></url></urlset>'),
      ),
      '/packed': answer(200, { ...HTML, 'content-encoding': 'br' }, brotliCompressSync('<p>Packed</p>')),
      '*': echo,
    });
    const result = await crawl(site, { allow: [other] });
    expect(result).toMatchObject({
      ending: 'complete',
      pages: 4,
      paths: ['/', '/linked', '/listed', '/packed'],
      problems: [],
    });
    expect(other.requests).toEqual([]);
  });

  test('spends a small limit on the start’s folder, and on the product before the small print', async () => {
    const site = await serve({
      '/docs/': linksTo('/shop', '/docs/privacy', '/docs/a?sort=up', '/docs/setup', '/docs/usage'),
      '*': echo,
    });
    expect(await crawl(site, { path: '/docs/', maxPages: 3 })).toMatchObject({
      ending: 'page_limit',
      paths: ['/docs/', '/docs/setup', '/docs/usage'],
    });
  });

  test('reads a page once, however it is reached', async () => {
    const canonical = (href) => `<link rel="canonical" href="${href}">`;
    const site = await serve({
      '/': `<h1>Home</h1>${linksTo('/index.html', '/a', '/a/?utm_medium=x', '/old', '/copy', '/print', '/careless')}`,
      '/a': '<h1>Plans</h1><p>Three plans</p>',
      '/old': '<meta http-equiv="refresh" content="0; url=/a">',
      '/copy': '<h1>Plans</h1><p>Three plans</p>',
      '/print': `${canonical('/a')}<h1>Plans</h1><p>Printed today</p>`,
      '/careless': `${canonical('/')}<h1>Another page</h1>`,
    });
    expect((await crawl(site, { limits: { concurrency: 1 } })).paths).toEqual(['/', '/a', '/careless']);
  });

  test('moves the site to where the start address redirects, and no further', async () => {
    const third = await serve({ '*': echo });
    const moved = await serve({ '/': linksTo('/a', '/out'), '/out': redirectTo(third.url), '*': echo });
    const site = await serve({ '/': redirectTo(moved.url) });
    const { read, reasons } = await crawl(site, { allow: [moved, third] });
    expect(Object.values(read).map(({ url }) => url)).toEqual([`${moved.url}/`, `${moved.url}/a`]);
    expect(reasons).toEqual({ '/out': 'redirect_off_site' });
  });
});

describe('manners', () => {
  test.for([
    ['User-agent: *\nDisallow: /\nUser-agent: LOCALENS\nDisallow: /b', '/a', true],
    ['User-agent: localens\nDisallow: /a\n\nUser-agent: localens\nDisallow: /b', '/a', false],
    ['User-agent: *\nDisallow: /a\nAllow: /a', '/a', true],
    ['\uFEFFUser-agent: *\r\nAllow: /a\r\nDisallow: /a/*.html$ # old', '/a/b.html', false],
    ['User-agent: localens\nSitemap: /s.xml\nUser-agent: other\nDisallow: /a', '/a', false],
    ['User-agent: *\nDisallow: /%7Ejo/ü', '/~jo/%c3%bc', false],
  ])('robots.txt %j lets %s be read: %s', ([text, path, expected]) => {
    expect(parseRobots('https://site.test', text).allows(new URL(path, 'https://site.test'))).toBe(expected);
  });

  test('obeys robots.txt on each hop, and noindex and nofollow', async () => {
    const site = await serve({
      '/robots.txt': 'User-agent: *\nDisallow: /private',
      '/': linksTo('/private', '/hop', '/unlisted', '/leaf'),
      '/hop': redirectTo('/private/b'),
      '/unlisted': `<meta name="robots" content="noindex">${linksTo('/behind')}`,
      '/leaf': answer(200, { ...HTML, 'x-robots-tag': 'nofollow' }, `<h1>Leaf</h1>${linksTo('/never')}`),
      '*': echo,
    });
    const { paths, reasons } = await crawl(site);
    expect(paths).toEqual(['/', '/behind', '/leaf']);
    expect(reasons).toEqual({
      '/private': 'robots_disallowed',
      '/private/b': 'robots_disallowed',
      '/unlisted': 'noindex',
    });
    expect(site.requests.filter((path) => /private|never/.test(path))).toEqual([]);
  });

  test('reads nothing when robots.txt fails on the server', async () => {
    const site = await serve({ '/robots.txt': answer(500), '*': echo });
    expect(await crawl(site)).toMatchObject({ ending: 'failed', failure: { reason: 'robots_unavailable' } });
    expect(site.requests).toEqual(['/robots.txt']);
  });

  test('waits out a crawl delay', async () => {
    const controller = new AbortController();
    const site = await serve({
      '/robots.txt': 'User-agent: *\nCrawl-delay: 3600',
      '/': (response) => response.end(linksTo('/a'), () => setTimeout(() => controller.abort(), 100)),
    });
    await crawl(site, { signal: controller.signal });
    expect(site.requests).toEqual(['/robots.txt', '/']);
  });

  test('asks for at most four pages at once', async () => {
    const waiting = [];
    let most = 0;
    const site = await serve({
      '/': linksTo(...'abcdefgh'.split('')),
      '/robots.txt': '#',
      '/sitemap.xml': '<urlset/>',
      '*': (...exchange) => {
        most = Math.max(most, waiting.push(exchange));
        if (waiting.length === 4) setTimeout(() => waiting.splice(0).forEach((held) => echo(...held)), 20);
      },
    });
    expect((await crawl(site)).pages).toBe(9);
    expect(most).toBe(4);
  });

  test('tries again after a 429, and stops when asked to wait long', async () => {
    let isBusy = true;
    const site = await serve({
      '/': linksTo('/busy'),
      '/busy': (response) => {
        response
          .writeHead(isBusy ? 429 : 200, { ...HTML, 'retry-after': '0' })
          .end(`<h1>Busy</h1>${linksTo('/closed')}`);
        isBusy = false;
      },
      '/closed': answer(429, { 'retry-after': '3600' }),
    });
    expect(await crawl(site)).toMatchObject({
      ending: 'failed',
      failure: { reason: 'rate_limited' },
      paths: ['/', '/busy'],
    });
  });
});

describe('a page that goes wrong', () => {
  function endless(response) {
    const pour = () => response.write('<p>More</p>'.repeat(10_000));
    response.writeHead(200, HTML).on('drain', pour);
    pour();
  }
  const cases = [
    ['redirect_loop', 'a redirect loop', () => redirectTo('/bad')],
    [
      'redirect_loop',
      'endless redirects',
      () =>
        (response, { url }) =>
          redirectTo(`/bad?${url.length}${url}`)(response),
    ],
    ['too_large', 'an endless body', () => endless],
    [
      'too_large',
      'a body that inflates',
      () => answer(200, { ...HTML, 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(6e6, 'a'))),
    ],
    ['private_address', 'a redirect to a disallowed address', (closed) => redirectTo(closed.url)],
    ['http_error', 'a missing page', () => answer(404)],
    ['not_html', 'a download', () => answer(200, { 'content-type': 'application/pdf' }, '%PDF')],
  ];

  test.for(cases)('is %s for %s, and the others are kept', async ([reason, , route]) => {
    const closed = await serve({ '*': echo });
    const site = await serve({ '/': linksTo('/bad', '/good'), '/bad': route(closed), '/good': echo });
    expect(await crawl(site)).toMatchObject({
      ending: 'complete',
      paths: ['/', '/good'],
      reasons: { '/bad': reason },
    });
    expect(await crawl(site, { path: '/bad' })).toMatchObject({ ending: 'failed', failure: { reason } });
    expect(closed.connections()).toBe(0);
  });

  test('is a timeout for a body that never comes to an end', async () => {
    const site = await serve({ '/': (response) => response.writeHead(200, HTML).write('<p>Slow') });
    expect((await crawl(site, { limits: { requestMs: 150 } })).failure.reason).toBe('timeout');
  });

  test.for([
    ['a calendar', (count) => `<h1>Week ${count}</h1>${linksTo(`/week/${count}1`, `/week/${count}2`)}`],
    ['a relative link', () => `<h1>Again</h1>${linksTo('more/')}`],
  ])('endless links from %s are left', async ([, page]) => {
    const site = await serve({
      '*': (response) => response.writeHead(200, HTML).end(page(site.requests.length)),
    });
    const { ending, problems } = await crawl(site, { maxPages: 500 });
    expect([ending, ...problems.map(({ reason }) => reason)]).toEqual(['complete', 'endless_links']);
    expect(site.requests.length).toBeLessThan(25);
  });

  test('a start address that is not allowed, or not a web address, is refused', async () => {
    const [site, closed] = [await serve({}), await serve({ '*': echo })];
    expect((await crawl(site, { url: closed.url })).failure).toEqual({
      reason: 'private_address',
      url: `${closed.url}/`,
      detail: closed.host,
    });
    expect((await crawl(site, { url: 'site.test' })).failure.reason).toBe('invalid_url');
    expect(closed.connections()).toBe(0);
  });

  test('cancelling does not wait for it', async () => {
    const controller = new AbortController();
    const site = await serve({ '/': linksTo('/silent'), '/silent': () => controller.abort() });
    const result = await crawl(site, { signal: controller.signal, limits: { requestMs: 3_600_000 } });
    expect(result).toMatchObject({ ending: 'cancelled', paths: ['/'], problems: [] });
  });

  test('running out of time keeps the pages read', async () => {
    const clock = new AbortController();
    // The crawl's deadline is the first time-out that is set.
    const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(clock.signal);
    onTestFinished(() => timeout.mockRestore());
    const site = await serve({ '/': linksTo('/silent'), '/silent': () => clock.abort() });
    expect(await crawl(site)).toMatchObject({ ending: 'time_limit', paths: ['/'] });
  });

  test('an error of the caller’s is the crawl’s', async () => {
    const onPage = () => Promise.reject(new Error('The disk is full'));
    await expect(crawl(await serve(), { onPage })).rejects.toThrow('The disk is full');
  });
});

describe('hreflang', () => {
  const german = (page) =>
    Object.fromEntries(
      page.blocks.flatMap(({ text, translations }) => (translations ? [[text, translations.de]] : [])),
    );
  const version = (code, href) => `<link rel="alternate" hreflang="${code}" href="${href}">`;
  async function aligned(source, target) {
    const site = await serve({
      '/': version('de', '/de') + source,
      '/de': target,
      '/home': '<h1>Willkommen</h1>',
    });
    return german((await crawl(site, { locales: ['de'] })).read['/']);
  }

  test('a version gives translations, and is no source page', async () => {
    const { paths, read, translations } = await crawl(await serve(), { locales: ['de', 'fr'] });
    expect(paths).toEqual(['/', '/features', '/pricing']);
    expect(translations).toEqual({ de: 1 });
    expect(german(read['/features'])).toMatchObject({ Workspace: 'Arbeitsbereich', Features: 'Funktionen' });
  });

  test('versions may be named in a header or the sitemap, and are fetched within a budget', async () => {
    const site = await serve({
      '/': answer(
        200,
        { ...HTML, link: '</fr>; rel="alternate"; hreflang="fr", </de>; rel="alternate"; hreflang="de-DE"' },
        '<html lang="en"><h1>Inbox</h1>',
      ),
      '/sitemap.xml': `<urlset><url><loc>/plans</loc><xhtml:link rel="alternate" hreflang="de" href="/tarife"/></url><url><loc>/tarife</loc></url></urlset>`,
      '/de': '<h1>Posteingang</h1>',
      '/plans': '<h1>Plans</h1>',
      '/tarife': '<h1>Tarife</h1>',
    });
    const { read } = await crawl(site, { locales: ['de'] });
    expect(Object.values(read).map(german)).toEqual([{ Inbox: 'Posteingang' }, { Plans: 'Tarife' }]);
    expect((await crawl(site, { locales: ['de'], limits: { versions: 1 } })).translations).toEqual({ de: 1 });
  });

  test('starts from the source language’s version, and skips pages that declare another', async () => {
    const site = await serve({
      '/': htmlPage('<h1>Willkommen</h1>', { lang: 'de', head: version('en', '/en/') }),
      '/en/': htmlPage(`<h1>Welcome</h1>${linksTo('/aide')}`),
      '/aide': htmlPage('<h1>Aide</h1>', { lang: 'fr' }),
    });
    const { read } = await crawl(site, { sourceLocale: 'en' });
    expect(Object.values(read).map(textsOf)).toEqual([['Skylark', 'Welcome', 'Go on']]);
  });

  test('pairs nothing where a version has a paragraph more, or another order', async () => {
    expect(
      await aligned(
        '<h1>Plans</h1><p>Seats</p><nav><a href="/billing">Billing</a><a href="/users">Users</a></nav>',
        '<h1>Tarife</h1><p>Hinweis</p><p>Plätze</p><nav><a href="/de/users">Benutzer</a><a href="/de/billing">Rechnung</a></nav>',
      ),
    ).toEqual({ Plans: 'Tarife' });
  });

  test.for([
    ['is untranslated', '<h1>Plans</h1>'],
    ['redirects to a home page', redirectTo('/home')],
    ['belongs to another page', `${version('en', '/other')}<h1>Anderes</h1>`],
    ['has another structure', '<div><h2>Tarife</h2></div>'],
  ])('takes nothing from a version that %s', async ([, target]) => {
    expect(await aligned('<h1>Plans</h1>', target)).toEqual({});
  });

  test.for([
    ['pt_BR', ['pt', 'pt-BR'], 'pt-BR'],
    ['pt-BR', ['pt-PT'], undefined],
    ['de', ['de-CH', 'de-DE'], 'de-DE'],
    ['de-AT', ['de'], 'de'],
    ['zh-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
    ['not a code', ['en'], undefined],
  ])('%s among %j is served by %s', ([locale, tags, expected]) => {
    expect(findAlternate(Object.fromEntries(tags.map((tag) => [tag, tag])), locale)).toBe(expected);
  });
});
