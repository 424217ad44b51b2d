import type { IncomingHttpHeaders } from 'node:http';
import type { Renderer } from './browser/createRenderer.ts';
import { CrawlError, problemOf } from './CrawlError.ts';
import { decodeHtml } from './html/decodeHtml.ts';
import { type ExtractedPage, extractPage, MAX_NESTING } from './html/extractPage.ts';
import { noteHeaders } from './html/pageHead.ts';
import type { Fetcher } from './http/createFetcher.ts';
import { isSameSite, pageIdentity, parsePageUrl } from './pageUrl.ts';
import type { CrawlOptions, CrawlProblem, Rendering } from './types.ts';
import { parseLocale } from './versions/alternates.ts';

export interface ReadPage extends ExtractedPage {
  /** Where the redirects ended. */
  url: URL;
  headers: IncomingHttpHeaders;
  rendering?: Rendering;
}

export interface PageReader {
  /** The page as its server sends it. */
  fetch: (url: URL, options?: { mayLeave?: boolean }) => Promise<ReadPage>;
  /** The page as a browser draws it, if the crawl calls for that and it works, and else as it is. */
  draw: (page: ReadPage) => Promise<ReadPage>;
  /** Another language's version, read in the way that `source` was, so that the two can be compared. */
  readVersion: (url: URL, locale: string, source: ReadPage) => Promise<ReadPage>;
}

interface ReaderOptions extends Pick<CrawlOptions, 'render' | 'sourceLocale'> {
  pageBytes: number;
  report: (problem: CrawlProblem) => void;
}

const MAX_REFRESHES = 5;

export function parsePage(html: string, url: URL, headers: IncomingHttpHeaders = {}): ReadPage {
  const page = extractPage(html, url);
  noteHeaders(page, headers);
  return { ...page, url, headers };
}

export function createPageReader(
  fetcher: Fetcher,
  renderer: Renderer,
  { render, sourceLocale, pageBytes, report }: ReaderOptions,
): PageReader {
  async function fetchPage(start: URL, locale: string | undefined, mayLeave = false): Promise<ReadPage> {
    const language = parseLocale(locale)?.baseName;
    let url = start;
    for (let refreshes = 0; refreshes <= MAX_REFRESHES; refreshes++) {
      const answer = await fetcher.get(url, { maxBytes: pageBytes, language, mayLeave });
      const type = answer.headers['content-type'] ?? '';
      if (type && !/html/i.test(type)) throw new CrawlError('not_html', answer.url, type);
      if (answer.cutShort) throw answer.cutShort;
      const page = parsePage(
        decodeHtml(answer.body, type),
        parsePageUrl(answer.url.href) ?? url,
        answer.headers,
      );
      if (page.isTooDeep) report({ reason: 'too_large', url: page.url.href, detail: `${MAX_NESTING} × <…>` });
      // A real page may carry a refresh too, for readers without JavaScript.
      if (
        !page.refresh ||
        page.refresh.href === page.url.href ||
        page.needsBrowser ||
        page.blocks.length > 10
      )
        return page;
      if (!mayLeave && !isSameSite(page.refresh, start))
        throw new CrawlError('redirect_off_site', start, page.refresh.href);
      url = page.refresh;
    }
    throw new CrawlError('redirect_loop', start);
  }

  async function renderPage(
    page: ReadPage,
    locale: string | undefined,
    screenshot: boolean,
  ): Promise<ReadPage> {
    await fetcher.takeTurn(page.url);
    const { html, url, rendering } = await renderer.render(page.url, { locale, screenshot });
    if (pageIdentity(url) !== pageIdentity(page.url)) {
      if (!isSameSite(url, page.url)) throw new CrawlError('redirect_off_site', page.url, url.href);
      if (!(await fetcher.robotsOf(url)).allows(url)) throw new CrawlError('robots_disallowed', url);
    }
    const drawn = parsePage(html, url, page.headers);
    return { ...drawn, alternates: { ...page.alternates, ...drawn.alternates }, rendering };
  }

  return {
    fetch: (url, { mayLeave } = {}) => fetchPage(url, sourceLocale, mayLeave),
    async draw(page) {
      if (render === 'never' || (render === 'auto' && !page.needsBrowser && !page.url.hash)) return page;
      try {
        return await renderPage(page, sourceLocale, true);
      } catch (error) {
        report(problemOf(error));
        return page;
      }
    },
    async readVersion(url, locale, source) {
      const page = await fetchPage(url, locale, true);
      return source.rendering ? renderPage(page, locale, false) : page;
    },
  };
}
