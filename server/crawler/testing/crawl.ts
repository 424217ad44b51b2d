import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { readConfig } from '../../process/config.ts';
import { crawlWebsite } from '../crawlWebsite.ts';
import { startSite } from './startSite.ts';

export async function serve(routes) {
  const site = await startSite(routes);
  onTestFinished(site.stop);
  return site;
}

export const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();
export const linksTo = (...paths) => paths.map((path) => `<a href="${path}">Go on</a>`).join(' ');

/** Crawls a site with only it and `allow` on the list of allowed hosts. */
export async function crawl(site, { path = '/', allow = [], limits, chromiumPath, onPage, ...options } = {}) {
  const LOCALENS_ALLOW_HOSTS = [site, ...allow].map(({ host }) => host).join();
  const config = readConfig({ LOCALENS_ALLOW_HOSTS, CHROMIUM_PATH: chromiumPath });
  const read = {};
  const result = await crawlWebsite(
    { config, log: pino({ level: 'silent' }) },
    {
      url: site.url + path,
      maxPages: 50,
      render: 'never',
      locales: [],
      signal: new AbortController().signal,
      async onPage(page) {
        read[page.url.replace(/^http:\/\/[^/]+/, '')] = page;
        await onPage?.(page);
      },
      ...options,
    },
    { retryMs: 2, firecrawlPollMs: 1, quietMs: 50, ...limits },
  );
  const reasons = Object.fromEntries(
    result.problems.map(({ url, reason }) => [new URL(url).pathname, reason]),
  );
  return { ...result, read, paths: Object.keys(read).toSorted(), reasons };
}

export const textsOf = (page) => page.blocks.map(({ text }) => text);
