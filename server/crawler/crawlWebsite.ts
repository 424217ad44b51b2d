import { setMaxListeners } from 'node:events';
import type { CoreServices } from '../services.ts';
import { createRenderer } from './browser/createRenderer.ts';
import type { Crawl } from './Crawl.ts';
import { crawlDirectly } from './crawlDirectly.ts';
import { CrawlError } from './CrawlError.ts';
import { crawlWithFirecrawl } from './crawlWithFirecrawl.ts';
import { createCollector } from './createCollector.ts';
import { createPageReader } from './createPageReader.ts';
import { createFetcher } from './http/createFetcher.ts';
import { CRAWL_LIMITS, type CrawlLimits } from './limits.ts';
import { parsePageUrl } from './pageUrl.ts';
import type { CrawlOptions, CrawlProblem, CrawlReason, CrawlResult } from './types.ts';
import { createTranslator } from './versions/createTranslator.ts';

const MAX_PROBLEMS = 100;
const MAX_PROBLEMS_OF_REASON = 25;
/** These are about the crawl, and would be the same for each page. */
const SAID_ONCE = new Set<CrawlReason>(['browser_missing', 'browser_failed', 'endless_links']);

/** Reads a site's pages and hands each to `onPage`. A crawl that fails or is cancelled says so in its result. */
export async function crawlWebsite(
  { config, log }: Pick<CoreServices, 'config' | 'log'>,
  options: CrawlOptions,
  limitOverrides: Partial<CrawlLimits> = {},
): Promise<CrawlResult> {
  const limits = { ...CRAWL_LIMITS, ...limitOverrides };
  const result: CrawlResult = {
    ending: 'failed',
    failure: undefined,
    problems: [],
    pages: 0,
    translations: {},
  };
  const start = parsePageUrl(options.url);
  if (!start) return { ...result, failure: new CrawlError('invalid_url', options.url).problem };

  function report(problem: CrawlProblem): void {
    const alike = result.problems.filter(({ reason }) => reason === problem.reason);
    if (alike.length >= (SAID_ONCE.has(problem.reason) ? 1 : MAX_PROBLEMS_OF_REASON)) return;
    if (result.problems.length < MAX_PROBLEMS && alike.every(({ url }) => url !== problem.url))
      result.problems.push(problem);
  }

  function progress(pagesAhead: number, url?: URL): void {
    const pagesFound = Math.min(options.maxPages, result.pages + pagesAhead);
    options.onProgress?.({ phase: 'reading', pagesRead: result.pages, pagesFound, url: url?.href });
  }

  const { allowedHosts } = config;
  const deadline = AbortSignal.timeout(limits.crawlMs);
  const signal = AbortSignal.any([options.signal, deadline]);
  setMaxListeners(0, signal);
  const fetcher = createFetcher(allowedHosts, limits, signal);
  const renderer = createRenderer({ config, log }, limits, signal);
  const reader = createPageReader(fetcher, renderer, { ...options, pageBytes: limits.pageBytes, report });
  const translate = createTranslator(reader, { locales: options.locales, budget: limits.versions, report });
  const collector = createCollector(result, { ...options, translate, report });
  const crawl: Crawl = {
    start,
    options,
    limits,
    allowedHosts,
    signal,
    fetcher,
    reader,
    collector,
    report,
    progress,
  };

  try {
    options.onProgress?.({ phase: 'discovering', pagesRead: 0, pagesFound: 0, url: start.href });
    result.ending = await (options.firecrawl
      ? crawlWithFirecrawl(crawl, options.firecrawl)
      : crawlDirectly(crawl));
  } catch (error) {
    if (options.signal.aborted) return { ...result, ending: 'cancelled' };
    if (error instanceof CrawlError) return { ...result, failure: error.problem };
    if (!deadline.aborted) throw error;
    result.ending = 'time_limit';
  } finally {
    await renderer.close();
  }
  if (result.pages > 0) return result;
  const [failure = new CrawlError(deadline.aborted ? 'timeout' : 'no_text', start).problem, ...problems] =
    result.problems;
  return { ...result, ending: 'failed', failure, problems };
}
