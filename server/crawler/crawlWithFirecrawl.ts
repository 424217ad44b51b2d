import { setTimeout as sleep } from 'node:timers/promises';
import { resolvesToRefusal } from '../network/resolvesToRefusal.ts';
import { connectFirecrawl, type FirecrawlDocument } from '../providers/firecrawl.ts';
import type { Crawl } from './Crawl.ts';
import { CrawlError, problemOf, tooLarge } from './CrawlError.ts';
import { parsePage, type ReadPage } from './createPageReader.ts';
import { pageIdentity, parsePageUrl } from './pageUrl.ts';
import type { FirecrawlJob } from './types.ts';
import { isSameLanguage } from './versions/alternates.ts';

/** Has Firecrawl fetch the pages, and reads their HTML as our own crawler does. */
export async function crawlWithFirecrawl(
  crawl: Crawl,
  job: FirecrawlJob,
): Promise<'complete' | 'page_limit'> {
  const { start, options, limits, allowedHosts, signal, collector, report } = crawl;
  // A self-hosted Firecrawl sits in the network that the guard protects.
  if (await resolvesToRefusal(start, allowedHosts))
    throw new CrawlError('private_address', start, start.host);
  const firecrawl = await connectFirecrawl(allowedHosts, job, signal, limits);
  const seen = new Set<string>();
  let hasStart = false;
  /** Pages come in any order, and only the start page tells which language is the site's. */
  let held: ReadPage[] = [];

  function read({ rawHtml, metadata }: FirecrawlDocument): ReadPage | undefined {
    const url = parsePageUrl(metadata.url ?? metadata.sourceURL ?? '');
    if (!url || seen.has(pageIdentity(url))) return undefined;
    seen.add(pageIdentity(url));
    const { statusCode, contentType } = metadata;
    if (statusCode && statusCode >= 400) throw new CrawlError('http_error', url, String(statusCode));
    if (contentType && !/html/i.test(contentType)) throw new CrawlError('not_html', url, contentType);
    if (rawHtml && rawHtml.length > limits.pageBytes) throw tooLarge(url, limits.pageBytes);
    const page = parsePage(rawHtml ?? '', url);
    const isStart = pageIdentity(parsePageUrl(metadata.sourceURL ?? '') ?? url) === pageIdentity(start);
    if (!hasStart && (isStart || isSameLanguage(page.language, options.sourceLocale))) {
      const hasSourceVersion = Object.keys(page.alternates).some((tag) =>
        isSameLanguage(tag, options.sourceLocale),
      );
      if (!hasSourceVersion || isSameLanguage(page.language, options.sourceLocale)) collector.startAt(page);
      hasStart = true;
    }
    return page;
  }

  async function release(): Promise<void> {
    const pages = held;
    held = [];
    for (const page of pages) collector.noteVersions(page.alternates);
    for (const page of pages) {
      if (collector.isForeign(page) || collector.room() === 0) continue;
      // Firecrawl has run the scripts already. Only a screenshot with boxes takes our own browser.
      await collector.collect(options.render === 'always' ? await crawl.reader.draw(page) : page);
    }
  }

  async function take(documents: FirecrawlDocument[], total: number): Promise<void> {
    for (const document of documents) {
      try {
        const page = read(document);
        if (page) held.push(page);
      } catch (error) {
        report(problemOf(error));
      }
    }
    if (hasStart) await release();
    crawl.progress(Math.max(0, total - seen.size) + held.length);
  }

  const id = job.crawlId ?? (await firecrawl.start(start, options.maxPages));
  let isRunning = true;
  try {
    if (!job.crawlId) await job.onStarted?.(id);
    let batch = await firecrawl.status(id);
    // While the crawl runs, `next` only means that more will come.
    while (batch.status === 'scraping') {
      await take(batch.data, batch.total);
      await sleep(limits.firecrawlPollMs, undefined, { signal });
      batch = await firecrawl.status(id);
    }
    isRunning = false;
    const { status, total } = batch;
    for (let batches = 0; ; batches++) {
      await take(batch.data, total);
      if (!batch.next || batch.data.length === 0 || batches >= options.maxPages) break;
      batch = await firecrawl.status(id, batch.next);
    }
    await release();
    for (const problem of await firecrawl.problems(id)) report(problem);
    if (status !== 'completed') throw new CrawlError('firecrawl_failed', start, status);
    return total >= options.maxPages ? 'page_limit' : 'complete';
  } catch (error) {
    // Left running, it would go on spending credits.
    if (isRunning && !(options.signal.aborted && job.isHandingOver?.())) await firecrawl.cancel(id);
    if (error instanceof CrawlError) await release();
    throw error;
  }
}
