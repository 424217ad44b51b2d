import { Parser } from 'htmlparser2';
import { problemOf } from '../CrawlError.ts';
import type { CrawlLimits } from '../limits.ts';
import { isSameSite, parsePageUrl } from '../pageUrl.ts';
import { type Alternates, addAlternate } from '../versions/alternates.ts';
import type { Fetcher } from './createFetcher.ts';
import { inflate } from './inflate.ts';

interface SitemapEntry {
  url: URL;
  alternates: Alternates;
}

const MAX_FILES = 10;
const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 20;

function parseSitemap(text: string, base: URL): { pages: SitemapEntry[]; sitemaps: URL[] } {
  const pages: SitemapEntry[] = [];
  const sitemaps: URL[] = [];
  if (!text.trimStart().startsWith('<')) {
    const urls = text.split('\n', MAX_ENTRIES).flatMap((line) => parsePageUrl(line) ?? []);
    return { pages: urls.map((url) => ({ url, alternates: {} })), sitemaps };
  }
  const open: string[] = [];
  let location = '';
  let alternates: Alternates = {};
  const parser = new Parser(
    {
      onopentag(name, { hreflang, href }) {
        if (open.push(name.replace(/.*:/, '')) > MAX_DEPTH) parser.pause();
        if (hreflang && href) addAlternate(alternates, hreflang, parsePageUrl(href, base));
      },
      ontext(part) {
        // Deeper down, `loc` is an image's or a video's.
        if (open.length === 3 && open[2] === 'loc') location += part;
      },
      onclosetag() {
        const name = open.pop();
        if (open.length !== 1) return;
        const url = location ? parsePageUrl(location, base) : undefined;
        if (url && name === 'url') pages.push({ url, alternates });
        if (url && name === 'sitemap') sitemaps.push(url);
        if (pages.length + sitemaps.length >= MAX_ENTRIES) parser.pause();
        location = '';
        alternates = {};
      },
    },
    { xmlMode: true },
  );
  // Without `end`, which would close an entry that was cut in half.
  parser.write(text);
  return { pages, sitemaps };
}

/** The pages that a site's sitemaps list. One that cannot be read is passed over, as links lead on too. */
export async function readSitemaps(
  site: URL,
  fetcher: Fetcher,
  { sitemapBytes, requestMs }: CrawlLimits,
  crawlSignal: AbortSignal,
): Promise<SitemapEntry[]> {
  const timeout = AbortSignal.timeout(2 * requestMs);
  const signal = AbortSignal.any([crawlSignal, timeout]);
  const named = (await fetcher.robotsOf(site)).sitemaps.flatMap((url) => parsePageUrl(url, site) ?? []);
  const usual = [new URL('sitemap.xml', site), new URL('/sitemap.xml', site)];
  const queue = new Set((named.length > 0 ? named : usual).slice(0, MAX_FILES).map(String));
  let entries: SitemapEntry[] = [];
  for (const address of queue) {
    try {
      const file = await fetcher.get(new URL(address), { maxBytes: sitemapBytes, mayLeave: true, signal });
      // A .gz file may have been compressed once more on its way.
      const { body } = await inflate(file.body, undefined, sitemapBytes);
      const { pages, sitemaps } = parseSitemap(body.toString(), file.url);
      entries = entries.concat(pages.filter(({ url }) => isSameSite(url, site)));
      for (const url of sitemaps) if (queue.size < MAX_FILES) queue.add(url.href);
    } catch (error) {
      if (timeout.aborted) break;
      problemOf(error);
    }
    if (entries.length >= MAX_ENTRIES) break;
  }
  return entries.slice(0, MAX_ENTRIES);
}
