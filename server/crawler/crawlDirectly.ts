import { hash } from 'node:crypto';
import type { Crawl } from './Crawl.ts';
import { problemOf } from './CrawlError.ts';
import { createFrontier, type Lead } from './createFrontier.ts';
import type { ReadPage } from './createPageReader.ts';
import { readSitemaps } from './http/readSitemaps.ts';
import { pageIdentity } from './pageUrl.ts';
import type { CrawlProblem } from './types.ts';
import { type Alternates, findAlternate, isSameLanguage } from './versions/alternates.ts';

const MAX_OUTAGES = 8;
const SITEMAP_HOPS = 2;

function suggestsSiteIsDown({ reason, detail }: CrawlProblem): boolean {
  return (
    reason === 'timeout' || reason === 'unreachable' || (reason === 'http_error' && Number(detail) >= 500)
  );
}

/** Wherever the start address leads, such as to www, https or the source language, is the site. */
async function readStart({ start, reader, options: { sourceLocale } }: Crawl): Promise<ReadPage> {
  const page = await reader.fetch(start, { mayLeave: true });
  const isSource = !sourceLocale || isSameLanguage(page.language, sourceLocale);
  const source = isSource ? undefined : findAlternate(page.alternates, sourceLocale);
  return reader.draw(source ? await reader.fetch(new URL(source), { mayLeave: true }) : page);
}

/** Our own crawler. */
export async function crawlDirectly(crawl: Crawl): Promise<'complete' | 'page_limit'> {
  const { reader, collector, limits, signal, report } = crawl;
  const first = await readStart(crawl);
  collector.startAt(first);
  const frontier = createFrontier(first.url, (url) =>
    report({ reason: 'endless_links', url: url.href, detail: '' }),
  );
  frontier.close(crawl.start);
  frontier.close(first.url);
  const listedVersions = new Map<string, Alternates>();
  const said = new Set<string>();
  const running = new Set<Promise<void>>();
  // Duplicates and errors count towards no page limit, so they have their own.
  let visitsLeft = crawl.options.maxPages * 3 + 20;
  let outages = 0;

  function saysSomethingNew(page: ReadPage): boolean {
    const before = said.size;
    for (const { text } of page.blocks) said.add(hash('sha1', text.replace(/\d+/g, '0'), 'base64'));
    return said.size > before;
  }

  async function take(page: ReadPage, { url, hops, staleRun }: Lead): Promise<void> {
    page.alternates = { ...listedVersions.get(pageIdentity(page.url)), ...page.alternates };
    collector.noteVersions(page.alternates);
    const isNew = saysSomethingNew(page);
    if (!isNew) frontier.noteStale(url);
    if (!page.robots.includes('nofollow'))
      for (const link of page.links)
        frontier.add({ ...link, hops: hops + 1, staleRun: isNew ? 0 : staleRun + 1 });
    await collector.collect(page);
    crawl.progress(frontier.size() + Math.max(0, running.size - 1), page.url);
  }

  async function read({ url }: Lead): Promise<ReadPage | undefined> {
    const isNews = (page: ReadPage, from: URL): boolean =>
      !collector.isForeign(page) &&
      (pageIdentity(page.url) === pageIdentity(from) || frontier.close(page.url));
    try {
      const sent = await reader.fetch(url);
      outages = 0;
      if (!isNews(sent, url)) return undefined;
      const drawn = sent.robots.includes('noindex') ? sent : await reader.draw(sent);
      return isNews(drawn, sent.url) ? drawn : undefined;
    } catch (error) {
      const problem = problemOf(error);
      // It cost the site no request.
      if (problem.reason === 'robots_disallowed') visitsLeft++;
      if (problem.reason === 'rate_limited' || (suggestsSiteIsDown(problem) && ++outages >= MAX_OUTAGES))
        throw error;
      report(problem);
      return undefined;
    }
  }

  for (const { url, alternates } of await readSitemaps(first.url, crawl.fetcher, limits, signal)) {
    frontier.add({ url, hops: SITEMAP_HOPS, staleRun: 0 });
    listedVersions.set(pageIdentity(url), alternates);
    collector.noteVersions(alternates);
  }
  await take(first, { url: first.url, hops: 0, staleRun: 0 });

  function nextLead(): Lead | undefined {
    for (let lead = frontier.take(); lead; lead = frontier.take())
      if (!collector.isVersion(lead.url)) return lead;
    return undefined;
  }

  const failures: unknown[] = [];
  for (;;) {
    const mayStart =
      failures.length === 0 &&
      visitsLeft > 0 &&
      running.size < Math.min(limits.concurrency, collector.room());
    const lead = mayStart ? nextLead() : undefined;
    if (lead) {
      visitsLeft--;
      const visit: Promise<void> = read(lead)
        .then((page) => page && take(page, lead))
        .catch((error: unknown) => void failures.push(error))
        .finally(() => running.delete(visit));
      running.add(visit);
    } else if (running.size > 0) await Promise.race(running);
    else break;
  }
  if (failures.length > 0) throw failures[0];
  return nextLead() ? 'page_limit' : 'complete';
}
