const MB = 1024 * 1024;

export const CRAWL_LIMITS = {
  crawlMs: 20 * 60_000,
  /** One request, from DNS to the last byte. */
  requestMs: 10_000,
  /** A page, both as it is sent and inflated. */
  pageBytes: 5 * MB,
  sitemapBytes: 10 * MB,
  concurrency: 4,
  /** The first wait after a 429 that names none. It doubles. */
  retryMs: 1000,
  /** A longer Retry-After ends the crawl. */
  longestRetryMs: 65_000,
  renderMs: 15_000,
  /** A page counts as drawn once its text and the network have been still for this long. */
  quietMs: 250,
  /** All that the browser loads for a page. */
  renderBytes: 64 * MB,
  /** How many `hreflang` versions are fetched in all. */
  versions: 200,
  firecrawlPollMs: 2000,
};

export type CrawlLimits = typeof CRAWL_LIMITS;
