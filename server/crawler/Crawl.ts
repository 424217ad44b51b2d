import type { AllowedHost } from '../network/allowedHosts.ts';
import type { Collector } from './createCollector.ts';
import type { PageReader } from './createPageReader.ts';
import type { Fetcher } from './http/createFetcher.ts';
import type { CrawlLimits } from './limits.ts';
import type { CrawlOptions, CrawlProblem } from './types.ts';

/** What a crawl works with, whether it is our own or Firecrawl's. */
export interface Crawl {
  start: URL;
  options: CrawlOptions;
  limits: CrawlLimits;
  allowedHosts: readonly AllowedHost[];
  /** Aborts when the crawl is cancelled, and when its time is up. */
  signal: AbortSignal;
  fetcher: Fetcher;
  reader: PageReader;
  collector: Collector;
  report: (problem: CrawlProblem) => void;
  progress: (pagesAhead: number, url?: URL) => void;
}
