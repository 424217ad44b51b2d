import type { TextBlock } from '@localens/engine/terms';

/** In CSS pixels from the top left of the image. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A page as a browser drew it. */
export interface Rendering {
  image: Buffer;
  /** Each visible piece of text: an element's whole text, inline children included, or a placeholder or label. */
  texts: { text: string; box: Box }[];
}

export interface CrawledPage {
  url: string;
  title: string;
  /** As the page declares it. */
  language: string | undefined;
  blocks: TextBlock[];
  /** The `hreflang` versions, by locale. */
  alternates: Record<string, string>;
  rendering: Rendering | undefined;
}

/** Why a page, or a whole crawl, was not read. */
export type CrawlReason =
  /** The address is not an http or https URL. */
  | 'invalid_url'
  /** The address, or a redirect's target, is private. `detail` is that host. */
  | 'private_address'
  /** `detail` is the system's error code, such as ENOTFOUND. */
  | 'unreachable'
  | 'certificate'
  | 'timeout'
  | 'too_large'
  | 'redirect_loop'
  /** `detail` is the target. */
  | 'redirect_off_site'
  /** `detail` is the status. */
  | 'http_error'
  | 'rate_limited'
  /** `detail` is the content type. */
  | 'not_html'
  | 'robots_disallowed'
  /** robots.txt answered with a server error, which forbids everything. */
  | 'robots_unavailable'
  | 'noindex'
  /** The site answered, and no page had any text. */
  | 'no_text'
  /** Links went on and on to pages with nothing new. */
  | 'endless_links'
  /** A page needs JavaScript, or screenshots were asked for, and no Chromium is installed. */
  | 'browser_missing'
  /** Chromium did not start, or crashed. */
  | 'browser_failed'
  /** The page's scripts never let it finish. */
  | 'render_timeout'
  | 'firecrawl_key'
  | 'firecrawl_credits'
  | 'firecrawl_rate_limited'
  | 'firecrawl_unreachable'
  | 'firecrawl_failed';

export interface CrawlProblem {
  reason: CrawlReason;
  url: string;
  /** A short fact to show as it is, or empty. */
  detail: string;
}

export interface CrawlProgress {
  phase: 'discovering' | 'reading';
  pagesRead: number;
  /** How many there will be, as far as is known, and at most `maxPages`. */
  pagesFound: number;
  url?: string;
}

export interface FirecrawlSettings {
  url: string;
  apiKey?: string;
  /** The operator's address may be private. Any other passes the guard. */
  owner?: 'operator' | 'organization';
}

/** Lets a job that is started again go on with its crawl, rather than pay for a second. */
export interface FirecrawlJob extends FirecrawlSettings {
  crawlId?: string;
  onStarted?: (crawlId: string) => Promise<void>;
  /** Asked when the signal aborts. If so, the crawl is left running. */
  isHandingOver?: () => boolean;
}

export interface CrawlOptions {
  url: string;
  maxPages: number;
  /** `auto` renders the pages that need JavaScript, and `always` every page, for screenshots. */
  render: 'auto' | 'always' | 'never';
  /** The project's target languages, whose `hreflang` versions fill `TextBlock.translations`. */
  locales: string[];
  /** The project's source language. If the start page has a version in it, that is where the crawl starts. */
  sourceLocale?: string;
  firecrawl?: FirecrawlJob;
  signal: AbortSignal;
  /** Called once for each page, one call at a time. If it throws, so does the crawl. */
  onPage: (page: CrawledPage) => Promise<void>;
  onProgress?: (progress: CrawlProgress) => void;
}

export interface CrawlResult {
  /** `complete` means that no link was left. Whatever the ending, the pages that were handed to `onPage` stand. */
  ending: 'complete' | 'page_limit' | 'time_limit' | 'cancelled' | 'failed';
  /** Why the crawl failed. */
  failure: CrawlProblem | undefined;
  /** The first 100 pages that were skipped, or read only in part. */
  problems: CrawlProblem[];
  pages: number;
  /** By locale, how many pages got translations from an `hreflang` version. */
  translations: Record<string, number>;
}
