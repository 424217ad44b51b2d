import robotsParser from 'robots-parser';
import { PRODUCT_TOKEN } from './download.ts';

export interface Robots {
  allows: (url: URL) => boolean;
  delayMs: number;
  sitemaps: string[];
}

const GROUP_LINE = /^\s*(user-agent|allow|disallow|crawl-delay)\s*:/i;

/** RFC 9309 takes `%7E` and `~` for the same. */
function decodeUnreserved(text: string): string {
  return text.replace(/%([2-7][\da-f])/gi, (escape, hex: string) => {
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    return /[\w.~-]/.test(character) ? character : escape;
  });
}

export function parseRobots(origin: string, text: string): Robots {
  const lines = text.split(/[\r\n]+/);
  // The parser would end a group at any other line, such as a sitemap's, so those go last.
  const robots = robotsParser(
    origin,
    [
      ...lines.filter((line) => GROUP_LINE.test(line)).map(decodeUnreserved),
      ...lines.filter((line) => !GROUP_LINE.test(line)),
    ].join('\n'),
  );
  return {
    allows: (url) => robots.isAllowed(decodeUnreserved(url.href), PRODUCT_TOKEN) === true,
    delayMs: Math.max(0, robots.getCrawlDelay(PRODUCT_TOKEN) ?? 0) * 1000,
    sitemaps: robots.getSitemaps(),
  };
}
