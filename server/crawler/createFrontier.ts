import { isSameSite, pageIdentity } from './pageUrl.ts';

export interface Lead {
  url: URL;
  /** How many links away from the start it is. */
  hops: number;
  /** How many pages in a row on the way here said nothing new. */
  staleRun: number;
  isNavigation?: boolean;
}

/** The addresses still to read, the most useful first. */
interface Frontier {
  add: (lead: Lead) => void;
  /** Notes that an address needs no visit, and tells whether that is news. */
  close: (url: URL) => boolean;
  take: () => Lead | undefined;
  noteStale: (url: URL) => void;
  size: () => number;
}

const MAX_LEADS = 20_000;
const MAX_STALE_RUN = 5;
const MAX_STALE_OF_SHAPE = 10;
const NOT_A_PAGE =
  /\.(png|jpe?g|gif|webp|avif|svg|ico|pdf|zip|t?gz|bz2|xz|7z|rar|dmg|exe|msi|deb|rpm|apk|iso|mp[34]|webm|mov|wav|ogg|css|m?js|json|xml|rss|atom|txt|md|csv|ya?ml|woff2?|ttf|docx?|xlsx?|pptx?)$|\/(log-?out|sign-?out|cdn-cgi)(\/|$)/i;
const SIDE_MATTER =
  /\b(legal|legalnotice|privacy|terms|cookies?|imprint|impressum|licen[cs]es?|careers|jobs|log-?in|sign-?(in|up)|cart|search|tags?|author|archives?|category|changelog|releases?|page\/\d+|20\d\d)\b/i;

function segmentsOf(url: URL): string[] {
  return url.pathname.split('/').filter(Boolean);
}

/** The pages of a calendar have one shape. */
function shapeOf(url: URL): string {
  return `${url.pathname.replace(/\d+/g, '0')}?${[...url.searchParams.keys()].join()}`;
}

/** A relative link on a server that answers every path gives /a/a/a/a. */
function isRunaway(url: URL): boolean {
  const segments = segmentsOf(url);
  return segments.length > 20 || segments.length - new Set(segments).size > 3;
}

export function createFrontier(start: URL, onEndless: (url: URL) => void): Frontier {
  const waiting = new Map<string, Lead & { cost: number; mentions: number; section: string }>();
  const closed = new Set<string>();
  const takenBySection = new Map<string, number>();
  const staleByShape = new Map<string, number>();
  const home = start.pathname.replace(/[^/]*\.\w+$/, '');
  const homeDepth = home.split('/').filter(Boolean).length;

  function costOf({ url, hops, isNavigation }: Lead): number {
    return (
      hops +
      segmentsOf(url).length / 4 +
      (isNavigation ? 0 : 0.5) +
      (url.search ? 2 : 0) +
      (SIDE_MATTER.test(url.pathname) ? 4 : 0) +
      (url.pathname.startsWith(home) ? 0 : 100)
    );
  }

  function add(lead: Lead): void {
    const { url } = lead;
    const identity = pageIdentity(url);
    if (!isSameSite(url, start) || closed.has(identity)) return;
    if (url.href.length > 2000 || NOT_A_PAGE.test(url.pathname)) return;
    const known = waiting.get(identity);
    if (known) {
      known.mentions++;
      known.cost = Math.min(known.cost, costOf(lead));
    } else if (lead.staleRun >= MAX_STALE_RUN || isRunaway(url)) {
      onEndless(url);
    } else if (waiting.size < MAX_LEADS) {
      const section = segmentsOf(url)
        .slice(0, -1)
        .slice(0, homeDepth + 1)
        .join('/');
      // Old links and sitemaps still say http, or leave out www.
      const onSite = new URL(start.origin + url.pathname + url.search + url.hash);
      waiting.set(identity, { ...lead, url: onSite, cost: costOf(lead), mentions: 1, section });
    }
  }

  function close(url: URL): boolean {
    const identity = pageIdentity(url);
    waiting.delete(identity);
    return closed.size < closed.add(identity).size;
  }

  function take(): Lead | undefined {
    for (;;) {
      let best;
      let lowest = Infinity;
      for (const lead of waiting.values()) {
        // Much-linked pages come sooner, and a big blog does not crowd out the rest.
        const crowding = Math.log2(1 + (takenBySection.get(lead.section) ?? 0));
        const cost = lead.cost + crowding / 2 - Math.log2(lead.mentions) / 4;
        if (cost < lowest) [best, lowest] = [lead, cost];
      }
      if (!best) return undefined;
      close(best.url);
      if ((staleByShape.get(shapeOf(best.url)) ?? 0) < MAX_STALE_OF_SHAPE) {
        takenBySection.set(best.section, (takenBySection.get(best.section) ?? 0) + 1);
        return best;
      }
      onEndless(best.url);
      for (const { url } of waiting.values()) if (shapeOf(url) === shapeOf(best.url)) close(url);
    }
  }

  return {
    add,
    close,
    take,
    noteStale: (url) => void staleByShape.set(shapeOf(url), (staleByShape.get(shapeOf(url)) ?? 0) + 1),
    size: () => waiting.size,
  };
}
